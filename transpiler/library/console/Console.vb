Namespace System
    <Lacks("CancelKeyPress CapsLock CursorSize MoveBufferArea NumberLock SetWindowPosition TreatControlCAsInput WindowLeft WindowTop")>
    Partial Public NotInheritable Class Console
        Public Shared ReadOnly Property [Error] As TextWriter
        <Rust("input")> Public Shared ReadOnly Property [In] As TextReader
        Public Shared ReadOnly Property Out As TextWriter
        Public Shared Property InputEncoding As Encoding
        Public Shared Property OutputEncoding As Encoding
        Public Shared Function OpenStandardError(Optional bufferSize As Integer = 0) As Stream
        Public Shared Function OpenStandardInput(Optional bufferSize As Integer = 0) As Stream
        Public Shared Function OpenStandardOutput(Optional bufferSize As Integer = 0) As Stream
        Public Shared Sub SetError(newError As TextWriter)
        Public Shared Sub SetIn(newIn As TextReader)
        Public Shared Sub SetOut(newOut As TextWriter)

        <Rust("write")> Public Shared Sub Write(value As Boolean)
        <Rust("write")> Public Shared Sub Write(value As Char)
        <Rust("write")> Public Shared Sub Write(buffer As Char())
        <Rust("write")> Public Shared Sub Write(value As Integer)
        <Rust("write")> Public Shared Sub Write(value As UInteger)
        <Rust("write")> Public Shared Sub Write(value As Long)
        <Rust("write")> Public Shared Sub Write(value As ULong)
        <Rust("write")> Public Shared Sub Write(value As Single)
        <Rust("write")> Public Shared Sub Write(value As Double)
        <Rust("write")> Public Shared Sub Write(value As Decimal)
        <Rust("write")> Public Shared Sub Write(value As Object)
        <Rust("write")> Public Shared Sub Write(value As String)
        <Rust("write_format")> Public Shared Sub Write(format As String, ParamArray arg As Object())
        <Rust("write_range")> Public Shared Sub Write(buffer As Char(), index As Integer, count As Integer)
        <Rust("write_line")> Public Shared Sub WriteLine(value As Boolean)
        <Rust("write_line")> Public Shared Sub WriteLine(value As Char)
        <Rust("write_line")> Public Shared Sub WriteLine(buffer As Char())
        <Rust("write_line")> Public Shared Sub WriteLine(value As Integer)
        <Rust("write_line")> Public Shared Sub WriteLine(value As UInteger)
        <Rust("write_line")> Public Shared Sub WriteLine(value As Long)
        <Rust("write_line")> Public Shared Sub WriteLine(value As ULong)
        <Rust("write_line")> Public Shared Sub WriteLine(value As Single)
        <Rust("write_line")> Public Shared Sub WriteLine(value As Double)
        <Rust("write_line")> Public Shared Sub WriteLine(value As Decimal)
        <Rust("write_line")> Public Shared Sub WriteLine(value As Object)
        <Rust("write_line")> Public Shared Sub WriteLine(value As String)
        <Rust("write_line_format")> Public Shared Sub WriteLine(format As String, ParamArray arg As Object())
        <Rust("write_line_range")> Public Shared Sub WriteLine(buffer As Char(), index As Integer, count As Integer)
        <Rust("write_blank_line")> Public Shared Sub WriteLine()

        Public Shared Function Read() As Integer
        Public Shared Function ReadLine() As String
        Public Shared Function ReadKey() As ConsoleKeyInfo
        Public Shared Function ReadKey(intercept As Boolean) As ConsoleKeyInfo

        Public Shared ReadOnly Property IsErrorRedirected As Boolean
        Public Shared ReadOnly Property IsInputRedirected As Boolean
        Public Shared ReadOnly Property IsOutputRedirected As Boolean

        Public Shared Property BackgroundColor As ConsoleColor
        Public Shared Property ForegroundColor As ConsoleColor
        Public Shared WriteOnly Property CursorVisible As Boolean
        Public Shared Property Title As String
        Public Shared Property WindowHeight As Integer
        Public Shared Property WindowWidth As Integer
        Public Shared Sub Beep()
        <Unsupported> Public Shared Sub Beep(frequency As Integer, duration As Integer)
        Public Shared Sub Clear()
        Public Shared Sub ResetColor()
        Public Shared Sub SetCursorPosition(left As Integer, top As Integer)

        <Rust("window_height")> Public Shared Property BufferHeight As Integer
        <Rust("window_width")> Public Shared Property BufferWidth As Integer
        <Rust("window_height")> Public Shared ReadOnly Property LargestWindowHeight As Integer
        <Rust("window_width")> Public Shared ReadOnly Property LargestWindowWidth As Integer
        Public Shared Property CursorLeft As Integer
        Public Shared Property CursorTop As Integer
        Public Shared Function GetCursorPosition() As (Left As Integer, Top As Integer)
        Public Shared ReadOnly Property KeyAvailable As Boolean

        <Rust("set_window_size")> Public Shared Sub SetBufferSize(width As Integer, height As Integer)
        Public Shared Sub SetWindowSize(width As Integer, height As Integer)
    End Class

    Public Enum ConsoleColor
        Black = 0
        DarkBlue = 1
        DarkGreen = 2
        DarkCyan = 3
        DarkRed = 4
        DarkMagenta = 5
        DarkYellow = 6
        Gray = 7
        DarkGray = 8
        Blue = 9
        Green = 10
        Cyan = 11
        Red = 12
        Magenta = 13
        Yellow = 14
        White = 15
    End Enum
End Namespace
