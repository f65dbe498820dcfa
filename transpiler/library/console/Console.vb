Namespace System
    <Lacks("BackgroundColor CancelKeyPress Error ForegroundColor GetCursorPosition In InputEncoding OpenStandardError OpenStandardInput OpenStandardOutput Out OutputEncoding ReadKey SetError SetIn SetOut")>
    Public NotInheritable Class Console
        Public Shared Property BufferHeight As Integer
        Public Shared Property BufferWidth As Integer
        Public Shared ReadOnly Property CapsLock As Boolean
        Public Shared Property CursorLeft As Integer
        Public Shared Property CursorSize As Integer
        Public Shared Property CursorTop As Integer
        Public Shared Property CursorVisible As Boolean
        Public Shared ReadOnly Property IsErrorRedirected As Boolean
        Public Shared ReadOnly Property IsInputRedirected As Boolean
        Public Shared ReadOnly Property IsOutputRedirected As Boolean
        Public Shared ReadOnly Property KeyAvailable As Boolean
        Public Shared ReadOnly Property LargestWindowHeight As Integer
        Public Shared ReadOnly Property LargestWindowWidth As Integer
        Public Shared ReadOnly Property NumberLock As Boolean
        Public Shared Property Title As String
        Public Shared Property TreatControlCAsInput As Boolean
        Public Shared Property WindowHeight As Integer
        Public Shared Property WindowLeft As Integer
        Public Shared Property WindowTop As Integer
        Public Shared Property WindowWidth As Integer

        Public Shared Sub Beep()
        Public Shared Sub Beep(frequency As Integer, duration As Integer)
        Public Shared Sub Clear()
        Public Shared Sub MoveBufferArea(sourceLeft As Integer, sourceTop As Integer, sourceWidth As Integer, sourceHeight As Integer, targetLeft As Integer, targetTop As Integer)
        <Unsupported> Public Shared Sub MoveBufferArea(sourceLeft As Integer, sourceTop As Integer, sourceWidth As Integer, sourceHeight As Integer, targetLeft As Integer, targetTop As Integer, sourceChar As Char, sourceForeColor As ConsoleColor, sourceBackColor As ConsoleColor)
        Public Shared Function Read() As Integer
        Public Shared Function ReadLine() As String
        Public Shared Sub ResetColor()
        Public Shared Sub SetBufferSize(width As Integer, height As Integer)
        Public Shared Sub SetCursorPosition(left As Integer, top As Integer)
        Public Shared Sub SetWindowPosition(left As Integer, top As Integer)
        Public Shared Sub SetWindowSize(width As Integer, height As Integer)
        Public Shared Sub Write(format As String, arg0 As Object)
        Public Shared Sub Write(format As String, arg0 As Object, arg1 As Object)
        Public Shared Sub Write(format As String, arg0 As Object, arg1 As Object, arg2 As Object)
        Public Shared Sub Write(format As String, ParamArray arg As Object())
        Public Shared Sub Write(value As Boolean)
        Public Shared Sub Write(value As Char)
        Public Shared Sub Write(buffer As Char())
        Public Shared Sub Write(buffer As Char(), index As Integer, count As Integer)
        Public Shared Sub Write(value As Double)
        Public Shared Sub Write(value As Decimal)
        Public Shared Sub Write(value As Single)
        Public Shared Sub Write(value As Integer)
        Public Shared Sub Write(value As UInteger)
        Public Shared Sub Write(value As Long)
        Public Shared Sub Write(value As ULong)
        Public Shared Sub Write(value As Object)
        Public Shared Sub Write(value As String)
        Public Shared Sub WriteLine()
        Public Shared Sub WriteLine(value As Boolean)
        Public Shared Sub WriteLine(value As Char)
        Public Shared Sub WriteLine(buffer As Char())
        Public Shared Sub WriteLine(buffer As Char(), index As Integer, count As Integer)
        Public Shared Sub WriteLine(value As Decimal)
        Public Shared Sub WriteLine(value As Double)
        Public Shared Sub WriteLine(value As Single)
        Public Shared Sub WriteLine(value As Integer)
        Public Shared Sub WriteLine(value As UInteger)
        Public Shared Sub WriteLine(value As Long)
        Public Shared Sub WriteLine(value As ULong)
        Public Shared Sub WriteLine(value As Object)
        Public Shared Sub WriteLine(value As String)
        Public Shared Sub WriteLine(format As String, arg0 As Object)
        Public Shared Sub WriteLine(format As String, arg0 As Object, arg1 As Object)
        Public Shared Sub WriteLine(format As String, arg0 As Object, arg1 As Object, arg2 As Object)
        Public Shared Sub WriteLine(format As String, ParamArray arg As Object())
    End Class
End Namespace
