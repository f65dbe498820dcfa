' above the options
Option Strict On ' after an option
Imports System.Text ' after an import

' above a namespace
Namespace Notes ' after a namespace
    ''' <summary>above an interface</summary>
    Interface IShape ' after an interface
        ' above an abstract member
        Function Area() As Double ' after an abstract member
        ' last in an interface
    End Interface ' after End Interface

    Enum Size ' after an enum
        ' above an enum member
        Small ' after an enum member
        ' last in an enum
    End Enum ' after End Enum

    ' above a delegate
    Delegate Sub Notice() ' after a delegate

    ' above one part
    Partial Class Box
        ' last in one part
    End Class

    ' above another part
    Class Box
        Implements IDisposable ' after Implements

        ' above two fields
        Private width As Integer = 1, height As Integer ' after two fields
        Const Limit As Integer = 3 ' after a constant
        Shared count As Integer = 2 ' after a Shared field
        Property Label As String = "box" ' after an auto property
        Event Changed() ' after an event
        WithEvents Inner As Box ' after WithEvents

        Property Depth As Integer ' after a property
            ' above Get
            Get ' after Get
                Return width + height + count
            End Get ' after End Get
            Set(value As Integer) ' after Set
                RaiseEvent Changed() ' after RaiseEvent
            End Set
            ' last in a property
        End Property ' after End Property

        Sub Dispose() Implements IDisposable.Dispose
            ' alone in a method
        End Sub
    End Class

    Module Program
        Sub Risky()
            On Error Resume Next ' after On Error
            For i = 1 To 2 ' after a For that can resume
                ' alone in a For that can resume
            Next
            Select Case 1 ' after a Select that can resume
                Case 1 ' after a Case that can resume
                Case Else ' after a Case Else that can resume
            End Select
        End Sub

        Sub Main() ' after Sub
            Static calls As Integer ' after a bare Static
            Static seed As Integer = 1 ' after a Static
            Const Twice As Integer = 2 ' after a local constant
            Dim unused As Integer ' after a bare Dim
            Dim total = Math.Max(1, ' inside a call
                                 Twice) ' after a call
            If total > 1 Then ' after If
                ' alone in Then
            ElseIf total > 0 Then ' after ElseIf
                calls += seed
                ' above Else
            Else ' after Else
            End If ' after End If
            Select Case total ' after Select
                ' above the first Case
                Case 1 ' after Case
                    ' above Case Else
                Case Else ' after Case Else
            End Select ' after End Select
            Using box As New Box ' after Using
                With box ' after With
                    .Depth = 1
                    ' last in With
                End With ' after End With
            End Using ' after End Using
            Try ' after Try
                Dim show = Sub() ' after a lambda's heading
                               ' inside a lambda
                               Console.WriteLine(total)
                           End Sub ' after a lambda
                show()
            Catch ex As Exception ' after Catch
            Finally ' after Finally
            End Try ' after End Try
            Dim evens = From n In {1, 2} ' after From
                        Where n = 2
            Do ' after Do
            Loop Until evens.Any() ' after Loop
again:      ' after a label
            Risky()
            REM last in a method
        End Sub ' after End Sub
    End Module
    ' last in a namespace
End Namespace ' after End Namespace
' last in the file
