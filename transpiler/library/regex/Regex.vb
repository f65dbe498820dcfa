Namespace System.Text.RegularExpressions
    <Lacks("CacheSize CapNames Caps CompileToAssembly EnumerateMatches EnumerateSplits Inherits InitializeReferences")>
    <Lacks("UseOptionC UseOptionR ValidateMatchTimeout")>
    Public NotInheritable Class Regex
        Public Sub New(pattern As String)
        Public Sub New(pattern As String, options As RegexOptions)
        <Rust("new_with_timeout")> Public Sub New(pattern As String, options As RegexOptions, matchTimeout As TimeSpan)

        Public Shared ReadOnly InfiniteMatchTimeout As TimeSpan
        Public ReadOnly Property MatchTimeout As TimeSpan
        Public ReadOnly Property Options As RegexOptions
        Public ReadOnly Property RightToLeft As Boolean

        Public Function GetGroupNames() As String()
        Public Function GetGroupNumbers() As Integer()
        Public Function GroupNameFromNumber(i As Integer) As String
        Public Function GroupNumberFromName(name As String) As Integer
        Public Shared Function Escape(str As String) As String
        Public Shared Function Unescape(str As String) As String

        <Rust("is_match")> Public Function IsMatch(input As String) As Boolean
        <Rust("is_match_from")> Public Function IsMatch(input As String, startat As Integer) As Boolean
        <Rust("is_match_in")> Public Shared Function IsMatch(input As String, pattern As String) As Boolean
        <Rust("is_match_in_with_options")> Public Shared Function IsMatch(input As String, pattern As String, options As RegexOptions) As Boolean
        <Rust("is_match_in_with_timeout")> Public Shared Function IsMatch(input As String, pattern As String, options As RegexOptions, matchTimeout As TimeSpan) As Boolean

        <Rust("find")> Public Function Match(input As String) As Match
        <Rust("find_from")> Public Function Match(input As String, startat As Integer) As Match
        <Rust("find_within")> Public Function Match(input As String, beginning As Integer, length As Integer) As Match
        <Rust("find_in")> Public Shared Function Match(input As String, pattern As String) As Match
        <Rust("find_in_with_options")> Public Shared Function Match(input As String, pattern As String, options As RegexOptions) As Match
        <Rust("find_in_with_timeout")> Public Shared Function Match(input As String, pattern As String, options As RegexOptions, matchTimeout As TimeSpan) As Match

        <Rust("matches")> Public Function Matches(input As String) As MatchCollection
        <Rust("matches_from")> Public Function Matches(input As String, startat As Integer) As MatchCollection
        <Rust("matches_in")> Public Shared Function Matches(input As String, pattern As String) As MatchCollection
        <Rust("matches_in_with_options")> Public Shared Function Matches(input As String, pattern As String, options As RegexOptions) As MatchCollection
        <Rust("matches_in_with_timeout")> Public Shared Function Matches(input As String, pattern As String, options As RegexOptions, matchTimeout As TimeSpan) As MatchCollection

        <Rust("count")> Public Function Count(input As String) As Integer
        <Rust("count_in")> Public Shared Function Count(input As String, pattern As String) As Integer
        <Rust("count_in_with_options")> Public Shared Function Count(input As String, pattern As String, options As RegexOptions) As Integer
        <Rust("count_in_with_timeout")> Public Shared Function Count(input As String, pattern As String, options As RegexOptions, matchTimeout As TimeSpan) As Integer

        <Rust("replace")> Public Function Replace(input As String, replacement As String) As String
        <Rust("replace_some")> Public Function Replace(input As String, replacement As String, count As Integer) As String
        <Rust("replace_from")> Public Function Replace(input As String, replacement As String, count As Integer, startat As Integer) As String
        <Rust("replace_in")> Public Shared Function Replace(input As String, pattern As String, replacement As String) As String
        <Rust("replace_in_with_options")> Public Shared Function Replace(input As String, pattern As String, replacement As String, options As RegexOptions) As String
        <Rust("replace_in_with_timeout")> Public Shared Function Replace(input As String, pattern As String, replacement As String, options As RegexOptions, matchTimeout As TimeSpan) As String
        <Rust("replace_by")> Public Function Replace(input As String, evaluator As MatchEvaluator) As String
        <Rust("replace_some_by")> Public Function Replace(input As String, evaluator As MatchEvaluator, count As Integer) As String
        <Rust("replace_from_by")> Public Function Replace(input As String, evaluator As MatchEvaluator, count As Integer, startat As Integer) As String
        <Rust("replace_in_by")> Public Shared Function Replace(input As String, pattern As String, evaluator As MatchEvaluator) As String
        <Rust("replace_in_by_with_options")> Public Shared Function Replace(input As String, pattern As String, evaluator As MatchEvaluator, options As RegexOptions) As String
        <Rust("replace_in_by_with_timeout")> Public Shared Function Replace(input As String, pattern As String, evaluator As MatchEvaluator, options As RegexOptions, matchTimeout As TimeSpan) As String

        <Rust("split")> Public Function Split(input As String) As String()
        <Rust("split_some")> Public Function Split(input As String, count As Integer) As String()
        <Rust("split_from")> Public Function Split(input As String, count As Integer, startat As Integer) As String()
        <Rust("split_in")> Public Shared Function Split(input As String, pattern As String) As String()
        <Rust("split_in_with_options")> Public Shared Function Split(input As String, pattern As String, options As RegexOptions) As String()
        <Rust("split_in_with_timeout")> Public Shared Function Split(input As String, pattern As String, options As RegexOptions, matchTimeout As TimeSpan) As String()
    End Class

    <Flags>
    Public Enum RegexOptions
        None = 0
        IgnoreCase = 1
        Multiline = 2
        ExplicitCapture = 4
        Compiled = 8
        Singleline = 16
        IgnorePatternWhitespace = 32
        RightToLeft = 64
        ECMAScript = 256
        CultureInvariant = 512
        NonBacktracking = 1024
    End Enum

    Public Delegate Function MatchEvaluator(match As Match) As String

    <Lacks("Error")>
    <Lacks("GetObjectData")>
    Public NotInheritable Class RegexParseException
        Inherits ArgumentException

        Public ReadOnly Property Offset As Integer
    End Class

    Public Class RegexMatchTimeoutException
        Inherits TimeoutException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, inner As Exception)
        <Unsupported> Public Sub New(regexInput As String, regexPattern As String, matchTimeout As TimeSpan)

        Public ReadOnly Property Input As String
        Public ReadOnly Property MatchTimeout As TimeSpan
        Public ReadOnly Property Pattern As String
    End Class
End Namespace
