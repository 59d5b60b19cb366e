"""The year's programme and the back-test as JSON, a workbook and a page."""
