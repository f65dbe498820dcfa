' What With, Using and initializers evaluate, and when.
Structure Tally
    Implements IDisposable
    Public Count As Integer

    Sub Add()
        Count += 1
    End Sub

    Sub AddThrice()
        With Me
            .Add()
            .Count += 2
        End With
    End Sub

    Private Sub Release() Implements IDisposable.Dispose
        Console.WriteLine("disposed at " & Count)
    End Sub
End Structure

Class Base
    Overridable Property Name As String = "base"
    ReadOnly Property Fixed As Integer = 1

    Sub New()
        Fixed += 1
        Raise(Fixed)
    End Sub

    Sub New(name As String)
        Me.New()
        Console.WriteLine(name & Fixed)
    End Sub

    Shared Sub Raise(ByRef value As Integer)
        value *= 10
    End Sub
End Class

Class Derived
    Inherits Base
    Private ReadOnly kept As Tally
    Private ReadOnly marker As String = "set"

    Sub New()
        MyBase.New("derived ")
        With kept
            .Add()
        End With
    End Sub

    Overrides Property Name As String
        Get
            With kept
                .Add()
                Return "kept " & .Count & kept.Count
            End With
        End Get
        Set(value As String)
            Console.WriteLine($"setter sees {value} and '{marker}'")
        End Set
    End Property
End Class

Module Program
    Function Overwritten() As Integer
        Try
            Try
                Return 7
            Finally
                Throw New Exception("late")
            End Try
        Catch
        End Try
    End Function

    Sub Bump(Of T As IDisposable)(item As T)
        With item
            .Dispose()
        End With
    End Sub

    Sub Main()
        Console.WriteLine(New Derived().Name)
        Dim tallies(1) As Tally
        tallies(0).AddThrice()
        Using copy = tallies(0), absent As IDisposable = Nothing
            copy.Add()
        End Using
        Bump(tallies(0))
        Try
            With tallies(5)
                Console.WriteLine("not reached")
            End With
        Catch ex As IndexOutOfRangeException
            Console.WriteLine("checked on entry")
        End Try

        Dim shows As New List(Of Func(Of String))
        Dim lap = 0
again:
        With lap.ToString()
            Dim inner = lap * 10
            shows.Add(Function() .Trim() & ":" & inner)
        End With
        lap += 1
        If lap < 2 Then GoTo again
        Console.WriteLine(shows(0)() & " " & shows(1)() & " " & Overwritten())
        Try
            SyncLock CObj(lap)
            End SyncLock
        Catch ex As ArgumentException
            Console.WriteLine(ex.Message)
        End Try
    End Sub
End Module
