Option Explicit

Private Const VALUE_ERROR = 2015
Private Const REFERENCE_ERROR = 2023
Private Const NUMBER_ERROR = 2036
Private Const NOT_AVAILABLE = 2042

' A failed call comes back as an array whose first element names the error.
Private Function CallPython(functionName, arguments)
    Dim result, first
    On Error GoTo failed
    result = XLPy.CallUDF("addin.excel.udfs", functionName, arguments, Nothing, Nothing)
    If IsArray(result) Then
        For Each first In result
            Exit For
        Next
        If VarType(first) = vbString Then
            If first = "#VALUE!" Then result = CVErr(VALUE_ERROR)
            If first = "#NUM!" Then result = CVErr(NUMBER_ERROR)
        End If
    End If
    CallPython = result
    Exit Function
failed:
    If functionName = "ZT_EXPLAIN" Then
        CallPython = Left("Python does not answer. Run ""zahlentafel doctor"". " & Err.Description, 255)
    Else
        CallPython = CVErr(NOT_AVAILABLE)
    End If
End Function

' Value rounds a currency to four decimals, and Value2 disguises a date as a number. So Value2 is
' passed unless there is a date to refuse. Both would give only the first of several areas.
Private Function CellValues(Optional argument)
    Dim filled
    If IsMissing(argument) Then
        CellValues = Empty
    ElseIf Not IsObject(argument) Then
        CellValues = argument
    ElseIf argument.Areas.Count > 1 Then
        CellValues = CVErr(REFERENCE_ERROR)
    Else
        Set filled = WithoutBlankEnd(argument)
        If HoldsDate(filled.Value) Then CellValues = filled.Value Else CellValues = filled.Value2
    End If
End Function

' Shortens a whole column. Counting is quick, and unlike End(xlUp) it sees hidden rows.
Private Function WithoutBlankEnd(area) As Object
    Dim height As Long, total
    Set WithoutBlankEnd = area
    height = 1024
    If area.Rows.Count <= height Then Exit Function
    total = Application.WorksheetFunction.CountA(area)
    Do While height < area.Rows.Count
        If Application.WorksheetFunction.CountA(area.Resize(height)) = total Then
            Set WithoutBlankEnd = area.Resize(height)
            Exit Function
        End If
        height = height * 4
    Loop
End Function

Private Function HoldsDate(contents) As Boolean
    Dim entry
    If Not IsArray(contents) Then
        HoldsDate = (VarType(contents) = vbDate)
        Exit Function
    End If
    For Each entry In contents
        If VarType(entry) = vbDate Then HoldsDate = True
    Next
End Function
