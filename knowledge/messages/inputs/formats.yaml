and_more: {en: "{first} and {more} more", ru: "{first} и ещё {more}"}

# A file that cannot be read
damaged:
  en: the workbook is damaged or cut short; open it in Excel or LibreOffice and save it again
  ru: книга повреждена или записана не до конца; откройте её в Excel или LibreOffice и сохраните заново
damaged_sheet:
  en: sheet {sheet} is damaged or missing; open the workbook in Excel or LibreOffice and save it again
  ru: лист {sheet} повреждён или отсутствует; откройте книгу в Excel или LibreOffice и сохраните заново
password:
  en: the workbook is locked with a password; save a copy without one
  ru: книга защищена паролем; сохраните копию без пароля
xlsb:
  en: this is a binary workbook (.xlsb); save it as .xlsx
  ru: это двоичная книга (.xlsb); сохраните её как .xlsx
archive:
  en: this is an archive or a document, not a workbook; unpack it, or copy its table into a workbook
  ru: это архив или документ, а не книга; распакуйте его или скопируйте таблицу в книгу
no_table:
  en: this HTML or XML file holds no table; save the data as .xlsx or CSV
  ru: в этом файле HTML или XML нет таблицы; сохраните данные как .xlsx или CSV
frames:
  en: this web page keeps its sheets in other files; open it in Excel and save it as .xlsx
  ru: листы этой веб-страницы лежат в других файлах; откройте её в Excel и сохраните как .xlsx
no_cells:
  en: the sheets are empty, so there is nothing to assess
  ru: листы пусты, оценивать нечего
all_struck:
  en: every row of data is struck through, and such rows are left out; remove the strikethrough from those that count
  ru: все строки с данными зачёркнуты, а такие строки не читаются; снимите зачёркивание с нужных
too_wide:
  en: cell {cell} lies beyond the {limit} columns that a table may have; delete the columns that do not count
  ru: ячейка {cell} лежит за пределом в {limit} столбцов; удалите лишние столбцы
all_hidden:
  en: "the visible sheets are empty, and hidden ones are not read; unhide those that count: {sheets}"
  ru: "видимые листы пусты, а скрытые не читаются; отобразите нужные: {sheets}"

# A row that cannot be read
error_cell:
  en: "«{title}» holds the spreadsheet error {text}, not a name; mend the formula"
  ru: "в «{title}» вместо названия ошибка {text}; исправьте формулу"
uncomputed_cell:
  en: "«{title}» holds a formula with no saved result; open the file in Excel and save it"
  ru: "в «{title}» формула без сохранённого результата; откройте файл в Excel и сохраните"
date_cell:
  en: "the cell holds a date, «{text}», not a number; Excel may turn a number such as 1.2 into a date, so format the cell as a number and type it again"
  ru: "в ячейке дата «{text}», а не число; Excel превращает в дату запись вроде 1.2 — задайте ячейке числовой формат и введите число заново"
power_or_footnote:
  en: "{text} in «{title}» may be a power or a number with a footnote; write the plain number"
  ru: "{text} в «{title}» — степень или число со сноской; запишите просто число"

# Notes on a file that was read
hidden_sheets:
  en: "{table}: hidden sheets were not read: {sheets}. Unhide those that count."
  ru: "{table}: скрытые листы не прочитаны: {sheets}. Отобразите те, что нужны."
hidden_rows:
  en: "{table}: hidden rows were read like the others: {rows}. Delete those that do not count."
  ru: "{table}: скрытые строки прочитаны наравне с остальными: {rows}. Удалите лишние."
hidden_columns:
  en: "{table}: hidden columns were read like the others: {columns}."
  ru: "{table}: скрытые столбцы прочитаны наравне с остальными: {columns}."
struck_rows:
  en: "{table}: struck-through rows were left out: {rows}."
  ru: "{table}: зачёркнутые строки пропущены: {rows}."
struck_cells:
  en: "{table}: struck-through text was left out of {cells}."
  ru: "{table}: зачёркнутый текст не учтён в ячейках {cells}."
stray_cells:
  en: "{table}: cells far to the right of the table were not read: {cells}."
  ru: "{table}: не прочитаны ячейки далеко справа от таблицы: {cells}."
doubted_zeros:
  en: "{table}: the formulas in {cells} were saved as 0 and may never have been computed. Open the file in Excel and save it."
  ru: "{table}: формулы в ячейках {cells} сохранены с результатом 0 и, возможно, не вычислялись. Откройте файл в Excel и сохраните."
joined_lines:
  en: "{table}: a quotation mark stays open at the end of a line. Check that these rows were parted rightly: {rows}."
  ru: "{table}: кавычка не закрыта до конца строки. Проверьте, верно ли разделены строки: {rows}."
skipped_rows:
  en: "{table}: rows skipped as totals, headings or remarks: {rows}."
  ru: "{table}: пропущены строки с итогами, подзаголовками или примечаниями: {rows}."
unread_rows:
  en: "{table}: these rows are under no known header and were not read: {rows}."
  ru: "{table}: над этими строками нет известных заголовков, они не прочитаны: {rows}."
footnotes:
  en: "{table}: footnote marks were dropped from the numbers of «{title}», in rows {rows}."
  ru: "{table}: у чисел в «{title}» отброшены знаки сносок, строки {rows}."
dittos:
  en: "{table}: ditto marks in «{title}» were read as the value above, in rows {rows}."
  ru: "{table}: знаки повтора в «{title}» прочитаны как значение выше, строки {rows}."
preamble:
  en: "{table}: {titles}, written above the table, were taken for each of its rows."
  ru: "{table}: {titles} над таблицей отнесены к каждой её строке."
