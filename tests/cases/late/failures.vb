' What late binding says when it finds no member to call.
Option Strict Off

Public Class Target
    Public Field As Integer
    Public ReadOnly Fixed As Integer = 1
    Public Const Limit As Integer = 9
    Private Hidden As Integer

    Public ReadOnly Property Size As Integer
        Get
            Return 3
        End Get
    End Property

    Public WriteOnly Property Sink As Integer
        Set
        End Set
    End Property

    Public Property Slot(index As Integer) As Date
        Get
            Return Nothing
        End Get
        Set
        End Set
    End Property

    Public Function Missing() As Object
        Return Nothing
    End Function

    Public Sub One(when1 As Date)
    End Sub

    Public Shared Function Two(ByRef a As Integer, Optional b As String = "x", Optional c As List(Of Integer) = Nothing) As Long()
        Return Nothing
    End Function

    Public Sub Many(first As Integer, ParamArray rest As Date())
    End Sub

    Public Sub Pick(a As Date)
    End Sub

    Public Sub Pick(a As Target)
    End Sub

    Public Sub Narrow(a As Byte)
    End Sub

    Public Sub Narrow(a As Short)
    End Sub

    Public Sub Tie(a As Integer, b As Long)
    End Sub

    Public Sub Tie(a As Long, b As Integer)
    End Sub
End Class

Module Failures
    Sub Attempt(action As Action)
        Try
            action()
            Console.WriteLine("no exception")
        Catch problem As Exception
            Console.WriteLine(problem.GetType().Name & ": " & problem.Message.Replace(vbCr, "<CR>"))
        End Try
    End Sub

    Sub Main()
        Dim o As Object = New Target()
        Dim none As Object = Nothing
        Dim numbers As Object = {1, 2}
        Dim list As Object = New List(Of Integer)()
        Dim x As Object
        Attempt(Sub() none.One(1))
        Attempt(Sub() x = none(1))
        Attempt(Sub() o.Absent())
        Attempt(Sub() list.Absent())
        Attempt(Sub() numbers.Absent())
        Attempt(Sub() x = o.Hidden)
        Attempt(Sub() x = o(1))
        Attempt(Sub() o.Field())
        Attempt(Sub() x = o.Field(1))
        Attempt(Sub() o.Field = "text")
        Attempt(Sub() o.Field = o)
        Attempt(Sub() o.Fixed = 2)
        Attempt(Sub() o.Limit = 2)
        Attempt(Sub() o.Size = 2)
        Attempt(Sub() x = o.Size(1))
        Attempt(Sub() x = o.Sink)
        Attempt(Sub() o.Slot(1) = 5)
        Attempt(Sub() o.One = 2)
        Attempt(Sub() o.Missing = 2)
        Attempt(Sub() x = o.Missing(1))
        Attempt(Sub() o.One())
        Attempt(Sub() o.One(1))
        Attempt(Sub() o.One("soon"))
        Attempt(Sub() o.One(other:=1))
        Attempt(Sub() o.One(Of Integer)(#1/1/2000#))
        Attempt(Sub() o.Two(1, a:=2))
        Attempt(Sub() o.Two(, "b"))
        Attempt(Sub() o.Two(o, o, o))
        Attempt(Sub() o.Many(1, 2, 3))
        Attempt(Sub() o.Many(1, rest:=3))
        Attempt(Sub() o.Pick(1))
        Attempt(Sub() o.Narrow(1))
        Attempt(Sub() o.Tie(1, 1))
        Attempt(Sub() x = numbers(1, 1))
        Attempt(Sub() x = numbers(5))
        Attempt(Sub() x = numbers(index:=1))
        Attempt(Sub() numbers(0) = o)
    End Sub
End Module
