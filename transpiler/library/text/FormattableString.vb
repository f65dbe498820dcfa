Namespace System
    <Lacks("Inherits")>
    Public NotInheritable Class FormattableString
        Implements IFormattable

        Public Shared Function CurrentCulture(formattable As FormattableString) As String
        Public Shared Function Invariant(formattable As FormattableString) As String

        Public ReadOnly Property ArgumentCount As Integer
        Public ReadOnly Property Format As String
        Public Function GetArgument(index As Integer) As Object
        Public Function GetArguments() As Object()
        Public Overrides Function ToString() As String
        <Rust("to_str_with_provider")> Public Overloads Function ToString(formatProvider As IFormatProvider) As String
    End Class
End Namespace

Namespace System.Runtime.CompilerServices
    Public NotInheritable Class FormattableStringFactory
        Public Shared Function Create(format As String, ParamArray arguments As Object()) As FormattableString
    End Class
End Namespace
