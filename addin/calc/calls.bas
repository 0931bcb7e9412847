' Written by "zahlentafel install calc", which replaces this module. Do not edit it.

' With this option Calc passes references as objects, so that a blank cell differs from a zero.
Option VBASupport 1

Global zahlentafelIdle, zahlentafelIsMisled, zahlentafelBridge, zahlentafelGaveUp

' An error that no handler takes would open a dialogue, or hang a LibreOffice without a window.
Private Function ZahlentafelCall(functionName, arguments)
    Dim service, result, place
    On Error GoTo failed
    For place = 0 To UBound(arguments)
        If TypeName(arguments(place)) = "Range" Then
            Set arguments(place) = ZahlentafelFilled(arguments(place).CellRange)
        End If
    Next
    Set service = ZahlentafelService()
    result = service.callFunction(functionName, arguments)
    If Not zahlentafelIsMisled Then Set zahlentafelIdle = service
    If IsArray(result) Then
        ZahlentafelCall = ZahlentafelTable(result)
    Else
        ZahlentafelCall = result
    End If
    Exit Function
failed:
    ' Calc shows CVErr as a text, but an array of three dimensions as #VALUE!.
    Dim unfit(0, 0, 0)
    ZahlentafelCall = unfit
End Function

' Cuts a long range, such as a whole column, after its last filled row.
Private Function ZahlentafelFilled(cells)
    Dim corner, part, last
    Set ZahlentafelFilled = cells
    corner = cells.getRangeAddress()
    last = corner.StartRow + 1024
    If corner.EndRow <= last Then Exit Function
    ' Numbers, dates, texts and formulas.
    For Each part In cells.queryContentCells(1 + 2 + 4 + 16).getRangeAddresses()
        If part.EndRow > last Then last = part.EndRow
    Next
    Set ZahlentafelFilled = cells.getCellRangeByPosition(0, 0, corner.EndColumn - corner.StartColumn, last - corner.StartRow)
End Function

Private Function ZahlentafelTable(rowsOfCells)
    Dim table(UBound(rowsOfCells), UBound(rowsOfCells(0))), entries, down, across
    For down = 0 To UBound(rowsOfCells)
        entries = rowsOfCells(down)
        For across = 0 To UBound(entries)
            table(down, across) = entries(across)
        Next
    Next
    ZahlentafelTable = table
End Function

' Returns an object that no other call is using. Reading a range can calculate another of these
' calls, and Basic would give that one a blank if the same object's method were still running.
Private Function ZahlentafelService()
    If Not IsEmpty(zahlentafelIdle) Then
        Set ZahlentafelService = zahlentafelIdle
        zahlentafelIdle = Empty
        Exit Function
    End If
    If IsEmpty(zahlentafelIsMisled) Then zahlentafelIsMisled = ZahlentafelPythonIsMisled()
    If Not zahlentafelIsMisled Then
        Set ZahlentafelService = CreateUnoService("org.zahlentafel.Functions")
        Exit Function
    End If
    On Error GoTo connect
    Set ZahlentafelService = zahlentafelBridge.getInstance("Functions")
    Exit Function
connect:
    Set zahlentafelBridge = ZahlentafelOutside()
    Set ZahlentafelService = zahlentafelBridge.getInstance("Functions")
End Function

' Starts the extension's component in a process of its own, and returns the bridge to it.
Private Function ZahlentafelOutside()
    Dim folder, pipe, user, connection, started
    folder = ZahlentafelSingleton("deployment.PackageInformationProvider").getPackageLocation("org.zahlentafel.calc")
    If folder = "" Or zahlentafelGaveUp Then Err.Raise 53
    pipe = "zahlentafel" & GetSystemTicks() & "x" & CLng(Rnd() * 2000000000)
    user = CreateUnoService("com.sun.star.util.PathSubstitution").getSubstituteVariableValue("$(user)")
    Shell "/usr/bin/python3", 0, "-E -B """ & ConvertFromURL(folder) & "/outside.py"" " & pipe & " """ & user & """"
    started = GetSystemTicks()
    On Error Resume Next
    Do
        connection = CreateUnoService("com.sun.star.connection.Connector").connect("pipe,name=" & pipe)
    Loop While IsEmpty(connection) And Abs(GetSystemTicks() - started) < 10000
    On Error GoTo 0
    zahlentafelGaveUp = IsEmpty(connection) ' Or every cell would wait as long.
    Set ZahlentafelOutside = CreateUnoService("com.sun.star.bridge.BridgeFactory").createBridge("", "urp", connection, Nothing)
End Function

Private Function ZahlentafelSingleton(kind)
    Set ZahlentafelSingleton = GetDefaultContext().getValueByName("/singletons/com.sun.star." & kind)
End Function

' A LibreOffice that uses the system's Python takes its library from the first python3 on the path.
' If that is another environment's, loading any Python extension crashes LibreOffice.
Private Function ZahlentafelPythonIsMisled()
    Dim expander, folder, minor, library
    ZahlentafelPythonIsMisled = False
    If Not FileExists("/proc/self") Then Exit Function
    expander = ZahlentafelSingleton("util.theMacroExpander")
    If expander.expandMacros("${$BRAND_BASE_DIR/program/pythonloader.unorc:PYUNO_LOADER_PYTHONHOME}") <> "" Then Exit Function
    For Each folder In Split(Environ("PATH"), ":")
        If FileExists(folder & "/python3") Then
            If InStr(":/usr/bin/:/usr/sbin/:/bin/:/sbin/:", ":" & Replace(folder & "/", "//", "/") & ":") > 0 Then Exit Function
            ZahlentafelPythonIsMisled = FileExists(folder & "/../pyvenv.cfg")
            For minor = 8 To 30
                library = "/lib/python3." & minor & "/os.py"
                If FileExists("/usr" & library) And FileExists(folder & "/.." & library) Then ZahlentafelPythonIsMisled = True
            Next
            Exit Function
        End If
    Next
End Function
