Namespace System.Text
    <Lacks("Clone CreateTranscodingStream DecoderFallback EncoderFallback GetDecoder GetEncoder GetEncodings")>
    <Lacks("IsAlwaysNormalized IsBrowserDisplay IsBrowserSave IsMailNewsDisplay IsMailNewsSave IsReadOnly Preamble")>
    <Lacks("RegisterProvider TryGetBytes TryGetChars UTF7 WindowsCodePage")>
    Public MustInherit Class Encoding
        <Unsupported> Protected Sub New()

        Public Shared ReadOnly Property ASCII As Encoding
        Public Shared ReadOnly Property BigEndianUnicode As Encoding
        <Rust("unmarked_utf8")> Public Shared ReadOnly Property [Default] As Encoding
        <Rust("latin1")> Public Shared ReadOnly Property Latin1 As Encoding
        Public Shared ReadOnly Property Unicode As Encoding
        <Rust("utf32")> Public Shared ReadOnly Property UTF32 As Encoding
        <Rust("utf8")> Public Shared ReadOnly Property UTF8 As Encoding
        <Rust("web_name")> Public ReadOnly Property BodyName As String
        Public ReadOnly Property CodePage As Integer
        Public ReadOnly Property EncodingName As String
        Public ReadOnly Property IsSingleByte As Boolean
        Public ReadOnly Property WebName As String

        <Rust("convert_bytes")> Public Shared Function Convert(srcEncoding As Encoding, dstEncoding As Encoding, bytes As Byte()) As Byte()
        <Rust("convert_range")> Public Shared Function Convert(srcEncoding As Encoding, dstEncoding As Encoding, bytes As Byte(), index As Integer, count As Integer) As Byte()
        Public Shared Function GetEncoding(name As String) As Encoding
        <Rust("of_code_page")> Public Shared Function GetEncoding(codepage As Integer) As Encoding
        <Unsupported> Public Shared Function GetEncoding(codepage As Integer, encoderFallback As EncoderFallback, decoderFallback As DecoderFallback) As Encoding
        <Unsupported> Public Shared Function GetEncoding(name As String, encoderFallback As EncoderFallback, decoderFallback As DecoderFallback) As Encoding
        Public Function GetByteCount(s As String) As Integer
        <Rust("get_byte_count_of_chars")> Public Function GetByteCount(chars As Char()) As Integer
        <Rust("get_byte_count_of_range")> Public Function GetByteCount(chars As Char(), index As Integer, count As Integer) As Integer
        <Rust("get_byte_count_of_part")> Public Function GetByteCount(s As String, index As Integer, count As Integer) As Integer
        Public Function GetBytes(s As String) As Byte()
        <Rust("get_bytes_of_chars")> Public Function GetBytes(chars As Char()) As Byte()
        <Rust("get_bytes_of_range")> Public Function GetBytes(chars As Char(), index As Integer, count As Integer) As Byte()
        <Rust("get_bytes_into")> Public Function GetBytes(s As String, charIndex As Integer, charCount As Integer, bytes As Byte(), byteIndex As Integer) As Integer
        <Rust("get_bytes_of_part")> Public Function GetBytes(s As String, index As Integer, count As Integer) As Byte()
        <Rust("get_bytes_of_chars_into")> Public Function GetBytes(chars As Char(), charIndex As Integer, charCount As Integer, bytes As Byte(), byteIndex As Integer) As Integer
        Public Function GetCharCount(bytes As Byte()) As Integer
        <Rust("get_char_count_of_range")> Public Function GetCharCount(bytes As Byte(), index As Integer, count As Integer) As Integer
        Public Function GetChars(bytes As Byte()) As Char()
        <Rust("get_chars_of_range")> Public Function GetChars(bytes As Byte(), index As Integer, count As Integer) As Char()
        <Rust("get_chars_into")> Public Function GetChars(bytes As Byte(), byteIndex As Integer, byteCount As Integer, chars As Char(), charIndex As Integer) As Integer
        Public Function GetPreamble() As Byte()
        Public Function GetString(bytes As Byte()) As String
        <Rust("get_string_of_range")> Public Function GetString(bytes As Byte(), index As Integer, count As Integer) As String
        <Rust("web_name")> Public ReadOnly Property HeaderName As String
        Public Function GetMaxByteCount(charCount As Integer) As Integer
        Public Function GetMaxCharCount(byteCount As Integer) As Integer
    End Class

    <Lacks("Inherits")>
    <Lacks("TryGetBytes TryGetChars")>
    Public NotInheritable Class UTF8Encoding
        Inherits Encoding

        Public Sub New()
        <Rust("new_marked")> Public Sub New(encoderShouldEmitUTF8Identifier As Boolean)
        <Rust("new_strict")> Public Sub New(encoderShouldEmitUTF8Identifier As Boolean, throwOnInvalidBytes As Boolean)
    End Class

    <Lacks("Inherits")>
    <Lacks("CharSize")>
    Public NotInheritable Class UnicodeEncoding
        Inherits Encoding

        Public Sub New()
        <Rust("new_ordered")> Public Sub New(bigEndian As Boolean, byteOrderMark As Boolean)
        <Unsupported> Public Sub New(bigEndian As Boolean, byteOrderMark As Boolean, throwOnInvalidBytes As Boolean)
    End Class

    Public NotInheritable Class UTF32Encoding
        Inherits Encoding

        Public Sub New()
        <Rust("new_ordered")> Public Sub New(bigEndian As Boolean, byteOrderMark As Boolean)
        <Unsupported> Public Sub New(bigEndian As Boolean, byteOrderMark As Boolean, throwOnInvalidCharacters As Boolean)
    End Class

    <Lacks("Inherits")>
    <Lacks("TryGetBytes TryGetChars")>
    Public NotInheritable Class ASCIIEncoding
        Inherits Encoding

        Public Sub New()
    End Class

    <Lacks("CharUnknown CharUnknownHigh CharUnknownLow Index IsUnknownSurrogate")>
    Public NotInheritable Class EncoderFallbackException
        Inherits ArgumentException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    <Lacks("BytesUnknown Index")>
    Public NotInheritable Class DecoderFallbackException
        Inherits ArgumentException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(message As String, bytesUnknown As Byte(), index As Integer)
    End Class
End Namespace
