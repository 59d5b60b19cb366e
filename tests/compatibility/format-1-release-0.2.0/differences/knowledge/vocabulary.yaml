words:
  pipe line: шлейф
