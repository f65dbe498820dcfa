' Each class of a chain may handle the events of one variable, and its own from construction on.
Class Bell
    Event Rang(times As Integer)

    Sub Ring()
        RaiseEvent Rang(1)
    End Sub
End Class

Class Porter(Of T)
    Public WithEvents Front As New Bell
    Event Ready()
    Private ReadOnly isAnnounced As Boolean = Announce()

    Function Announce() As Boolean
        RaiseEvent Ready()
        Return True
    End Function

    Private Sub Greet() Handles Me.Ready, Front.Rang
        Console.WriteLine("porter")
    End Sub
End Class

Class Butler
    Inherits Porter(Of String)

    Private Sub Answer(times As Integer) Handles Front.Rang
        Console.WriteLine("butler " & times)
    End Sub
End Class

NotInheritable Class Steward
    Inherits Butler

    Private Sub Listen() Handles Front.Rang, MyBase.Ready
        Console.WriteLine("steward")
    End Sub
End Class

Module Program
    ReadOnly spare As New Bell
    WithEvents Tower As Bell = spare

    Sub Toll() Handles Tower.Rang
        Console.WriteLine("tower")
    End Sub

    Sub Main()
        Dim staff As Porter(Of String) = New Steward
        Dim old = staff.Front
        old.Ring()
        staff.Front = spare
        old.Ring()
        spare.Ring()
        staff.Announce()
    End Sub
End Module
