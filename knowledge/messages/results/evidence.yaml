greatest: {en: "The greatest of: {values}.", ru: "Наибольшее из: {values}."}
least: {en: "The least of: {values}.", ru: "Наименьшее из: {values}."}
pipe_holds:
  en: "Its wall holds the pressure: it is at least {share} of the diameter, and {spare} more."
  ru: "Её стенка выдерживает давление: не меньше {share} диаметра и ещё {spare}."
pipe_unchecked: {en: "No pressure is given, so its strength is not checked.", ru: "Давление не задано, прочность не проверена."}
points: {en: "The points, thinnest first, in mm: {walls}.", ru: "Точки от самой тонкой, в мм: {walls}."}
undated: {en: no date, ru: без даты}
placed: {en: "{what} ({where})", ru: "{what} ({where})"}
reading: {en: "{day}: {wall} mm", ru: "{day}: {wall} мм"}
point_reading: {en: "{day}, point {point}: {wall} mm", ru: "{day}, точка {point}: {wall} мм"}
least_reading:
  en: "The least of the readings that still stand ({count}); a point counts until it is measured again or repaired."
  ru: "Наименьший из действующих замеров ({count}); точка учитывается, пока её не замерят снова или не отремонтируют."
latest_survey: {en: From the readings of the latest survey., ru: По замерам последнего обследования.}
fastest: {en: "At the point that wore fastest:", ru: "В точке с самым быстрым износом:"}
latest_coupon: {en: From the latest coupon., ru: По последнему образцу.}
coupon_mean: {en: "The mean of the coupons ({count}), weighted by exposure:", ru: "Среднее по образцам ({count}) с учётом экспозиции:"}
coupon: {en: "{day}: {rate} mm/y over {days} days", ru: "{day}: {rate} мм/год за {days} сут"}
no_cause: {en: no cause is given, ru: причина не указана}
raised:
  en: "The rate measured without inhibitor. Protection is judged on it, and not on the {rate} mm/y that you gave."
  ru: "Замеренная фоновая скорость. Защиту назначают по ней, а не по заданным {rate} мм/год."
as_of: {en: "Today, or the day that --as-of names.", ru: "Сегодня или день, заданный в --as-of."}
doubted:
  en: "It changes within the usual range of {names}, which you have not given."
  ru: "Вывод меняется в обычных пределах величины, которая не задана: {names}."
same_as: {en: "The same as: {name}.", ru: "Равно: {name}."}
under_defect: {en: "The wall left under a defect {depth} mm deep, or a thinner reading.", ru: "Стенка под дефектом глубиной {depth} мм или более тонкий замер."}
greatest_of: {en: "The greatest of the analyses ({count}):", ru: "Наибольшее по анализам ({count}):"}
