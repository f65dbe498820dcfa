' Each member of TextWriter calls a simpler one, so a derived class may override any level.
Imports System.IO
Imports System.Text

Class Shouter
    Inherits TextWriter

    Public ReadOnly Text As New StringBuilder

    Public Overrides ReadOnly Property Encoding As Encoding
        Get
            Return Encoding.ASCII
        End Get
    End Property

    Public Overrides Sub Write(value As Char)
        Text.Append(Char.ToUpper(value))
    End Sub
End Class

Class Numberer
    Inherits Shouter

    Private lines As Integer

    Public Overrides Sub WriteLine(value As String)
        lines += 1
        MyBase.WriteLine($"{lines}: {value}")
    End Sub

    Protected Overrides Sub Dispose(disposing As Boolean)
        Write($"disposed {disposing}")
        MyBase.Dispose(disposing)
    End Sub
End Class

Module Program
    Sub Main()
        Dim usual = Console.Out, writer As New Numberer
        Using writer
            writer.WriteLine("one")
            writer.WriteLine(2)
            writer.WriteLine("{0} and {1}", "three", 4.5)
            writer.WriteLine(CObj(#1/2/2003#.DayOfWeek))
            Console.SetOut(writer)
            Console.WriteLine("through the console")
            Console.WriteLine()
            Console.Write("x"c)
            Console.SetOut(usual)
        End Using
        Console.WriteLine(writer.Text)
        Console.WriteLine(writer.Encoding.WebName)
    End Sub
End Module
