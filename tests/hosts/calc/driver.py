"""Works a running LibreOffice as a user would. Runs in a Python that has the module `uno`.

Its input is the JSON of the office's pipe, a workbook, some steps and where to save the workbook.
It never asks for a recalculation unless a step does. Its output is what the steps return.
"""

import json
import os
import sys
import time

import uno
from com.sun.star.connection import NoConnectException


def connect(pipe):
    resolver = uno.getComponentContext().ServiceManager.createInstance(
        "com.sun.star.bridge.UnoUrlResolver"
    )
    for _ in range(600):
        try:
            office = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ServiceManager")
            return office.createInstance("com.sun.star.frame.Desktop")
        except NoConnectException:
            time.sleep(0.1)
    raise SystemExit("LibreOffice did not start")


def options(**values):
    struct = "com.sun.star.beans.PropertyValue"
    return tuple(uno.createUnoStruct(struct, Name=name, Value=v) for name, v in values.items())


class Steps:
    def __init__(self, document):
        self.document = document

    def named(self, name):
        return self.document.NamedRanges.getByName(name).ReferredCells

    def enter(self, name, row, value):
        cell = self.named(name).getCellByPosition(0, row)
        if value is None or isinstance(value, str):
            cell.String = value or ""
        else:
            cell.Value = value

    def insert_row(self, name):
        """Insert a copy of a table's last spare row below it, and return its place."""
        cells = self.named(name)
        sheet, extent = cells.Spreadsheet, cells.RangeAddress
        sheet.Rows.insertByIndex(extent.EndRow, 1)
        spare = sheet.getCellRangeByPosition(0, extent.EndRow - 1, 50, extent.EndRow - 1)
        sheet.copyRange(sheet.getCellByPosition(0, extent.EndRow).CellAddress, spare.RangeAddress)
        return extent.EndRow - extent.StartRow

    def add_row(self, entries):
        row = self.insert_row(next(iter(entries)))
        for name, value in entries.items():
            self.enter(name, row, value)

    def cut(self, name, down, right):
        """Cut a named range, paste it some way off, and type where it was."""
        cells = self.named(name)
        sheet, extent = cells.Spreadsheet, cells.RangeAddress
        target = sheet.getCellByPosition(extent.StartColumn + right, extent.StartRow + down)
        sheet.moveRange(target.CellAddress, extent)
        sheet.getCellByPosition(extent.StartColumn, extent.StartRow).Value = 1

    def insert_columns_and_rows(self, *places):
        sheet = self.document.Sheets.getByIndex(0)
        for place in places:
            sheet.Columns.insertByIndex(place, 1)
            sheet.Rows.insertByIndex(place, 1)

    def status_of_a_copy(self, name, value):
        """Copy the first sheet, type into the copy where `name` is, and read the copy's status."""
        sheets = self.document.Sheets
        sheets.copyByName(sheets.getByIndex(0).Name, "Variant", 1)
        entry, status = (
            sheets.getByName("Variant").getCellByPosition(extent.StartColumn, extent.StartRow)
            for extent in (self.named(name).RangeAddress, self.named("status").RangeAddress)
        )
        entry.Formula = value
        return status.String, self.named("status").getCellByPosition(0, 0).String

    def seconds_to_recalculate(self):
        start = time.perf_counter()
        self.document.calculateAll()
        return time.perf_counter() - start


if __name__ == "__main__":
    pipe, source, steps, target = json.load(sys.stdin)
    desktop = connect(pipe)
    if source:
        document = desktop.loadComponentFromURL(source, "_blank", 0, options(Hidden=True))
        print(json.dumps([getattr(Steps(document), step)(*rest) for step, *rest in steps]))
        document.storeToURL(target, options(FilterName="Calc MS Excel 2007 XML"))
        document.close(True)
    else:  # Without a document, an office would end after converting a file for another process.
        desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, options(Hidden=True))
        print("[]")
    sys.stdout.flush()
    os._exit(0)  # An orderly end races with the bridge's threads.
