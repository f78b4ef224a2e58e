' NTC_WHY evaluates the cell's formula again instead of keeping messages, so that it stays right
' after rows are moved and after the workbook is opened again.
Option Explicit

Private Const EVALUATE_LIMIT As Long = 255

Public Function NTC_WHY(Optional cell As Variant) As String
    Dim used As Object, candidate As Object
    On Error GoTo failed
    If TypeName(cell) <> "Range" Then
        NTC_WHY = "NTC_WHY needs a reference to a cell, such as =NTC_WHY(B4)."
        Exit Function
    End If
    Set used = Application.Intersect(cell, cell.Worksheet.UsedRange)
    If used Is Nothing Then Exit Function
    For Each candidate In used.Cells
        If IsError(candidate.Value2) Then
            If IsTemplate(cell.Worksheet.Parent) And Not XlNtcIsNameError(candidate.Value2) Then
                NTC_WHY = Traced(candidate)
            Else
                NTC_WHY = Explanation(candidate)
            End If
            Exit Function
        End If
    Next candidate
    Exit Function
failed:
    NTC_WHY = Err.Description
End Function

Private Function IsTemplate(ByVal book As Object) As Boolean
    On Error Resume Next
    IsTemplate = book.Names("out_sample_inputs").Name <> ""
End Function

' A template's errors arise on its sheet of calls. Python follows one back to its input, and asks for each range.
Private Function Traced(ByVal cell As Object) As String
    Dim request As Variant, found As Object
    request = XlNtcAsk("trace_error", Array(cell.Worksheet.Name, cell.Address))
    Do While IsArray(request)
        Set found = Referred(cell.Worksheet.Parent.Worksheets(request(1)), request(2))
        If found Is Nothing Then
            request = XlNtcAsk("trace_text", Array(""))
        ElseIf request(0) = "read" Then
            request = XlNtcAsk("trace_range", Array(found.Worksheet.Name, found.Row, found.Column, found.Formula, found.Value2))
        Else
            request = XlNtcAsk("trace_text", Array(Explanation(found)))
        End If
    Loop
    Traced = request
End Function

Private Function Referred(ByVal sheet As Object, ByVal reference As String) As Object
    On Error Resume Next
    Set Referred = sheet.Evaluate(reference)
End Function

Private Function Explanation(ByVal cell As Object) As String
    Dim formulas As Variant, found As String
    If Not cell.HasFormula Then
        Explanation = "The cell holds an error value, and no formula of its own."
        Exit Function
    End If
    formulas = cell.Formula
    If Len(formulas) > EVALUATE_LIMIT Then formulas = XlNtcAsk("calls_in", Array(formulas))
    If Not IsArray(formulas) Then formulas = Array(formulas)
    found = XlNtcReasons(cell.Worksheet, formulas)
    If found <> "" Then
        Explanation = found
    ElseIf XlNtcIsNameError(cell.Value2) Then
        Explanation = "Excel does not know a name in this formula. If it is spelt correctly, press Relink on the xl-ntc tab."
    Else
        Explanation = "No xl-ntc function in this cell refused its input. Look at the rest of the formula, and at the cells that it uses."
    End If
End Function
