Option Explicit
Option Private Module

Private functionNames

' Binds a workbook's calls to this add-in, and tells whether that worked. Excel saves a call with
' the path of the add-in on that machine, and a file from another program has no path at all.
Public Function RepairWorkbook(book) As Boolean
    Dim wasSaved, isLinked, blocks
    RepairWorkbook = True
    If book.IsAddin Then Exit Function
    On Error GoTo failed
    wasSaved = book.Saved
    isLinked = Relink(book)
    Set blocks = OurFormulas(book)
    If blocks.Count = 0 Then Exit Function
    If isLinked Then isLinked = Not AnyUnknown(blocks)
    ' All of them: IFERROR hides the #NAME? of some.
    If Not isLinked Then
        EnterAgain blocks
        RepairWorkbook = Not AnyUnknown(blocks)
    End If
    book.Saved = wasSaved
    Exit Function
failed:
    RepairWorkbook = False
End Function

' Points the links to other copies of the add-in at this one. Tells whether there is any link to it.
Private Function Relink(book) As Boolean
    Dim links, link
    links = book.LinkSources(xlExcelLinks)
    If Not IsArray(links) Then Exit Function
    For Each link In links
        If LCase("\" & link) Like "*[\/:]zahlentafel.xlam" Then
            Relink = True
            If LCase(link) <> LCase(ThisWorkbook.FullName) Then book.ChangeLink link, ThisWorkbook.FullName, xlLinkTypeExcelLinks
        End If
    Next
End Function

' Returns the cells and the arrays whose formulas call one of our functions.
Private Function OurFormulas(book) As Collection
    Dim sheet, area, cell, found As New Collection
    For Each sheet In book.Worksheets
        For Each area In FormulaAreas(sheet)
            If MayCallUs(area) Then
                For Each cell In area.Cells
                    If Not cell.HasArray Then
                        If OurCall(cell.Formula) <> "" Then found.Add cell
                    ElseIf cell.Address = cell.CurrentArray.Cells(1, 1).Address Then
                        If OurCall(cell.Formula) <> "" Then found.Add cell.CurrentArray
                    End If
                Next
            End If
        Next
    Next
    Set OurFormulas = found
End Function

Private Function FormulaAreas(sheet) As Object
    Set FormulaAreas = New Collection
    On Error Resume Next ' A sheet without formulas raises an error.
    If Not sheet.ProtectContents Then Set FormulaAreas = sheet.Cells.SpecialCells(xlCellTypeFormulas).Areas
End Function

' Reading an area's formulas at once is far quicker than asking each cell.
Private Function MayCallUs(area) As Boolean
    Dim formulas, formula
    formulas = area.Formula
    If Not IsArray(formulas) Then formulas = Array(formulas)
    For Each formula In formulas
        If OurCall(formula) <> "" Then MayCallUs = True: Exit Function
    Next
End Function

' Returns the start of a call in a formula, such as "CHORD_S(".
Private Function OurCall(formula) As String
    Dim functionName
    If InStr(formula, "_") = 0 Then Exit Function
    If IsEmpty(functionNames) Then functionNames = Split(<names>)
    For Each functionName In functionNames
        If InStr(UCase(formula), functionName & "(") > 0 Then OurCall = functionName & "("
    Next
End Function

' A saved value does not show whether Excel knows the function, so this calculates first.
Private Function AnyUnknown(blocks) As Boolean
    Dim block, shown
    For Each block In blocks
        block.Calculate
        shown = block.Cells(1, 1).Value2
        If IsError(shown) Then AnyUnknown = (CLng(shown) = xlErrName)
        If AnyUnknown Then Exit Function
    Next
End Function

Private Sub EnterAgain(blocks)
    Dim block, calculation, events, failed
    calculation = Application.Calculation
    events = Application.EnableEvents
    On Error Resume Next
    Application.Calculation = xlCalculationManual
    Application.EnableEvents = False
    For Each block In blocks
        Err.Clear
        EnterBlock block
        If Err.Number <> 0 Then failed = True
    Next
    Application.EnableEvents = events
    Application.Calculation = calculation
    On Error GoTo 0
    If failed Then Err.Raise 1000
End Sub

Private Sub EnterBlock(block)
    Dim sheet, start
    On Error Resume Next
    If block.HasArray Then
        block.FormulaArray = block.FormulaArray
    ElseIf block.NumberFormat = "@" Then
        Err.Raise 1000 ' Assigning would turn the formula into a text.
    Else
        block.Formula2 = block.Formula2
        If Err.Number = 438 Then Err.Clear: block.Formula = block.Formula ' Excel 2019 and older.
    End If
    If Err.Number = 0 Then Exit Sub
    On Error GoTo 0
    ' FormulaArray takes 255 characters, Replace any number. Given a single cell, Replace would
    ' work on the whole sheet, so it gets the sheet's last cell as well.
    Set sheet = block.Worksheet
    start = OurCall(block.Cells(1, 1).Formula)
    Application.Union(block, sheet.Cells(sheet.Rows.Count, sheet.Columns.Count)).Replace start, start, xlPart, xlByRows, False
End Sub
