Option Explicit

Private WithEvents host As Application
Private unrepaired As Object

Private Sub Workbook_Open()
    Dim book
    Set host = Application
    For Each book In Application.Workbooks
        RepairOrWarn book
    Next
End Sub

Private Sub host_WorkbookOpen(ByVal Wb As Workbook)
    If Not RepairWorkbook(Wb) Then Set unrepaired = Wb
End Sub

' A workbook that leaves Protected View cannot be changed until it is active.
Private Sub host_WorkbookActivate(ByVal Wb As Workbook)
    If Wb Is unrepaired Then
        Set unrepaired = Nothing
        RepairOrWarn Wb
    End If
End Sub

Private Sub RepairOrWarn(book)
    If RepairWorkbook(book) Or Not Application.UserControl Then Exit Sub
    MsgBox "Some Zahlentafel formulas in " & book.Name & " could not be bound to this add-in. " & _
        "Do not rely on its results. Check it for #NAME?, or run ""zahlentafel report"" on it.", vbExclamation, "Zahlentafel"
End Sub
