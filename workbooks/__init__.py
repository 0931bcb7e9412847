"""The Zahlentafeln: live templates, reports, the reader and the command line.

A workbook is declared once, in `sheets`, with the classes of `layout`. Everything else here is
machinery that serves any declaration.
"""
