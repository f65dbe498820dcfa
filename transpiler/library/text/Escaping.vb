Namespace System
    <Lacks("AbsolutePath AbsoluteUri Authority Canonicalize CheckHostName CheckSchemeName CheckSecurity Compare")>
    <Lacks("DnsSafeHost Escape EscapeString EscapeUriString Fragment FromHex GetComponents GetLeftPart GetObjectData")>
    <Lacks("HexEscape HexUnescape Host HostNameType IdnHost Inherits IsAbsoluteUri IsBadFileSystemCharacter IsBaseOf")>
    <Lacks("IsDefaultPort IsExcludedCharacter IsFile IsHexDigit IsHexEncoding IsLoopback IsReservedCharacter IsUnc")>
    <Lacks("IsWellFormedOriginalString IsWellFormedUriString LocalPath MakeRelative MakeRelativeUri OriginalString Parse")>
    <Lacks("PathAndQuery Port Query Scheme SchemeDelimiter Segments TryCreate TryEscapeDataString TryFormat")>
    <Lacks("TryUnescapeDataString Unescape UriSchemeFile UriSchemeFtp UriSchemeFtps UriSchemeGopher UriSchemeHttp")>
    <Lacks("UriSchemeHttps UriSchemeMailto UriSchemeNetPipe UriSchemeNetTcp UriSchemeNews UriSchemeNntp UriSchemeSftp")>
    <Lacks("UriSchemeSsh UriSchemeTelnet UriSchemeWs UriSchemeWss UserEscaped UserInfo op_Equality op_Inequality")>
    Public NotInheritable Class Uri
        Public Shared Function EscapeDataString(stringToEscape As String) As String
        Public Shared Function UnescapeDataString(stringToUnescape As String) As String
        <Unsupported> Public Overloads Function Equals(other As Uri) As Boolean
        <Unsupported> Public Sub New(uriString As String)
        <Unsupported> Public Sub New(uriString As String, dontEscape As Boolean)
        <Unsupported> Public Sub New(baseUri As Uri, relativeUri As String, dontEscape As Boolean)
        <Unsupported> Public Sub New(uriString As String, uriKind As UriKind)
        <Unsupported> Public Sub New(uriString As String, ByRef creationOptions As UriCreationOptions)
        <Unsupported> Public Sub New(baseUri As Uri, relativeUri As String)
        <Unsupported> Public Sub New(baseUri As Uri, relativeUri As Uri)
    End Class
End Namespace

Namespace System.Net
    <Lacks("HtmlDecode UrlDecodeToBytes UrlEncodeToBytes")>
    Public NotInheritable Class WebUtility
        Public Shared Function HtmlEncode(value As String) As String
        <Unsupported> Public Shared Sub HtmlEncode(value As String, output As TextWriter)
        Public Shared Function UrlDecode(encodedValue As String) As String
        Public Shared Function UrlEncode(value As String) As String
    End Class
End Namespace
