Namespace System
    <Lacks("Inherits IsWellKnownCultureAwareComparer IsWellKnownOrdinalComparer")>
    Public NotInheritable Class StringComparer
        Implements IComparer(Of String), IEqualityComparer(Of String), IComparer, IEqualityComparer

        Public Shared ReadOnly Property CurrentCulture As StringComparer
        Public Shared ReadOnly Property CurrentCultureIgnoreCase As StringComparer
        Public Shared ReadOnly Property InvariantCulture As StringComparer
        Public Shared ReadOnly Property InvariantCultureIgnoreCase As StringComparer
        Public Shared ReadOnly Property Ordinal As StringComparer
        Public Shared ReadOnly Property OrdinalIgnoreCase As StringComparer

        <Rust("for_culture")> Public Shared Function Create(culture As CultureInfo, ignoreCase As Boolean) As StringComparer
        <Rust("for_culture_with_options")> Public Shared Function Create(culture As CultureInfo, options As CompareOptions) As StringComparer
        Public Shared Function FromComparison(comparisonType As StringComparison) As StringComparer
        Public Function Compare(x As String, y As String) As Integer
        <Rust("are_equal")> Public Overloads Function Equals(x As String, y As String) As Boolean
        <Rust("hash_of")> Public Overloads Function GetHashCode(obj As String) As Integer
    End Class
End Namespace
