' Excel saves a call to an add-in with that add-in's path, which differs on a colleague's machine.
Option Explicit
Option Private Module

Private Const EXCEL_LINKS As Long = 1
Private Const FORMULA_CELLS As Long = -4123
Private Const ERROR_CELLS As Long = 16
Private Const ALL_CELLS As Long = 23
Private Const ERROR_NAME As Long = 2029

' Returns how many links and formulas could not be mended.
Public Function RepairLinks(ByVal book As Object) As Long
    Dim links As Variant
    Dim link As Variant
    Dim sheet As Object
    Dim wasSaved As Boolean

    wasSaved = book.Saved
    links = book.LinkSources(EXCEL_LINKS)
    If IsArray(links) Then
        For Each link In links
            If IsAnotherCopy(CStr(link)) Then
                If Not Relink(book, CStr(link)) Then RepairLinks = RepairLinks + 1
            End If
        Next link
    End If
    If HasUnboundCall(book) Then
        For Each sheet In book.Worksheets
            RepairLinks = RepairLinks + EnterAgain(sheet)
        Next sheet
    End If
    If wasSaved Then book.Saved = True
End Function

Private Function IsAnotherCopy(ByVal link As String) As Boolean
    Dim fileName As String
    fileName = Mid$(link, InStrRev(Replace(link, "/", "\"), "\") + 1)
    IsAnotherCopy = LCase$(fileName) = "hidroxl.xlam" And LCase$(link) <> LCase$(ThisWorkbook.FullName)
End Function

Private Function Relink(ByVal book As Object, ByVal link As String) As Boolean
    On Error GoTo refused
    book.ChangeLink link, ThisWorkbook.FullName, EXCEL_LINKS
    Relink = True
refused:
End Function

' A call that another program wrote may show #NAME? until it is entered again.
Private Function HasUnboundCall(ByVal book As Object) As Boolean
    Dim sheet As Object
    Dim broken As Object
    Dim cell As Object

    For Each sheet In book.Worksheets
        Set broken = FormulaCells(sheet, ERROR_CELLS)
        If Not broken Is Nothing Then
            For Each cell In broken.Cells
                If ShowsUnknownName(cell) Then HasUnboundCall = CallsHidroxl(cell.Formula)
                If HasUnboundCall Then Exit Function
            Next cell
        End If
    Next sheet
End Function

' Every call, since IF and IFERROR hide the error of some.
Private Function EnterAgain(ByVal sheet As Object) As Long
    Dim formulas As Object
    Dim cell As Object

    Set formulas = FormulaCells(sheet, ALL_CELLS)
    If formulas Is Nothing Then Exit Function
    For Each cell In formulas.Cells
        If CallsHidroxl(cell.Formula) Then
            If Not Entered(cell) Then EnterAgain = EnterAgain + 1
        End If
    Next cell
End Function

Private Function FormulaCells(ByVal sheet As Object, ByVal kinds As Long) As Object
    On Error Resume Next
    Set FormulaCells = sheet.UsedRange.SpecialCells(FORMULA_CELLS, kinds)
End Function

Private Function ShowsUnknownName(ByVal cell As Object) As Boolean
    If IsError(cell.Value2) Then ShowsUnknownName = CLng(cell.Value2) = ERROR_NAME
End Function

Private Function CallsHidroxl(ByVal formula As String) As Boolean
    Dim functionName As Variant
    For Each functionName In Split({{function_names}}, " ")
        If InStr(1, formula, functionName & "(", vbTextCompare) > 0 Then CallsHidroxl = True
    Next functionName
End Function

Private Function Entered(ByVal cell As Object) As Boolean
    On Error GoTo refused
    If cell.HasArray Then
        If cell.Address = cell.CurrentArray.Cells(1, 1).Address Then
            cell.CurrentArray.FormulaArray = Replace(cell.FormulaArray, "_xludf.", "")
        End If
    ElseIf Spills(cell) Then
        cell.Formula2 = Replace(cell.Formula2, "_xludf.", "")
    Else
        cell.Formula = Replace(cell.Formula, "_xludf.", "")
    End If
    Entered = True
refused:
End Function

' Excel 2016 and 2019 have no Formula2.
Private Function Spills(ByVal cell As Object) As Boolean
    On Error Resume Next
    Spills = Len(cell.Formula2) > 0
End Function
