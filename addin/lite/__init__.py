"""xlwings Lite, for Excel on the Mac and the web, which runs Python inside the workbook."""
