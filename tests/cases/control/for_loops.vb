' For over each kind of variable, and For Each over an enumerator of the program's own.
Enum Day As Byte
    Monday = 1
    Tuesday
    Wednesday
End Enum

Structure Metres
    Public Value As Integer

    Shared Widening Operator CType(value As Integer) As Metres
        Return New Metres With {.Value = value}
    End Operator
    Shared Operator +(a As Metres, b As Metres) As Metres
        Return a.Value + b.Value
    End Operator
    Shared Operator -(a As Metres, b As Metres) As Metres
        Return a.Value - b.Value
    End Operator
    Shared Operator <=(a As Metres, b As Metres) As Boolean
        Return a.Value <= b.Value
    End Operator
    Shared Operator >=(a As Metres, b As Metres) As Boolean
        Return a.Value >= b.Value
    End Operator
End Structure

Structure Countdown
    Implements IDisposable
    Public Left As Integer

    Function GetEnumerator() As Countdown
        Return Me
    End Function
    Function MoveNext() As Boolean
        Left -= 1
        Return Left >= 0
    End Function
    ReadOnly Property Current As Integer
        Get
            Return Left
        End Get
    End Property
    Sub Dispose() Implements IDisposable.Dispose
        Console.Write("disposed ")
    End Sub
End Structure

Module Program
    Dim counter As Long

    Function Logged(value As Integer) As Integer
        Console.Write("<" & value & ">")
        Return value
    End Function

    Sub Main()
        For counter = Logged(9) To Logged(1) Step Logged(-4)
            Console.Write(counter & " ")
        Next
        Console.WriteLine(counter)
        Dim limit = 6
        For i = 1 To limit
            limit = 0
            If i = 2 Then i += 1 : Continue For
            Console.Write(i & " ")
        Next
        For x = 0.5 To 1.6 Step 0.5 : Console.Write(x & " ") : Next
        For price = 1D To 0.5D Step -0.25D : Console.Write(price & " ") : Next
        For d = Day.Monday To Day.Wednesday : Console.Write(d.ToString() & " ") : Next
        For o As Object = 1 To 2.5 : Console.Write(o.GetType().Name & " ") : Next
        For m As Metres = 3 To 1 Step -2 : Console.Write(m.Value & " ") : Next
        For n As Integer? = 1 To 2 : Console.Write(n & " ") : Next
        Console.WriteLine()
        Try
            For b As Byte = 254 To 255 : Console.Write(b & " ") : Next
        Catch ex As OverflowException
            Console.WriteLine("overflow")
        End Try
        Dim last As Long
        For Each last In New Countdown With {.Left = 5}
            If last = 2 Then Exit For
        Next
        Console.WriteLine(last)
    End Sub
End Module
