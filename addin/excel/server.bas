Option Explicit
Option Private Module

' Every setting is written here when the add-in is built. None is read from a workbook.

#If Win64 Then
    Private Const DLL_NAME = "xlwings64-<xlwings>.dll"
    Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-<xlwings>.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#Else
    Private Const DLL_NAME = "xlwings32-<xlwings>.dll"
    Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-<xlwings>.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#End If
Private Declare PtrSafe Function LoadLibraryA Lib "kernel32" (ByVal fileName As String) As LongPtr

Private Const START_IF_NEEDED = 1
Private Const REST_SECONDS = 10

Private isLoaded As Boolean
Private failure As String
Private failedAt As Single

Private Function PythonPath() As String
    PythonPath = <python>
End Function

Private Function DllFolder() As String
    DllFolder = <dll_folder>
End Function

' Returns xlwings' COM server. The DLL starts it, and starts it again if it has died.
Public Function XLPy() As Object
    Dim result, commandLine As String
    ' Without a rest, every cell of a sheet would wait for the same start to fail.
    If failure <> "" And Abs(Timer - failedAt) < REST_SECONDS Then Err.Raise 1000, , failure
    If Not isLoaded Then isLoaded = (LoadLibraryA(DllFolder() & "\" & DLL_NAME) <> 0)
    If isLoaded Then
        commandLine = """" & PythonPath() & """ <options> -c ""import xlwings; xlwings.serve('$(CLSID)')"""
        If XLPyDLLActivateAuto(result, commandLine, START_IF_NEEDED) = 0 Then
            failure = ""
            Set XLPy = result
            Exit Function
        End If
        failure = result
    Else
        failure = DLL_NAME & " cannot be loaded from " & DllFolder() & "."
    End If
    failedAt = Timer
    Err.Raise 1000, , failure
End Function
