Namespace System
    <Lacks("CombineImpl CreateDelegate DynamicInvokeImpl EnumerateInvocationList GetMethodImpl Method RemoveImpl")>
    <Lacks("GetObjectData")>
    Public MustInherit Class [Delegate]
        Implements ICloneable

        <Unsupported> Protected Sub New(target As Object, method As String)
        <Unsupported> Protected Sub New(target As Type, method As String)

        Public ReadOnly Property Target As Object
        Public ReadOnly Property HasSingleTarget As Boolean

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Function Clone() As Object
        Public Shared Function Combine(a As [Delegate], b As [Delegate]) As [Delegate]
        <Rust("combine_all")> Public Shared Function Combine(ParamArray delegates As [Delegate]()) As [Delegate]
        Public Function GetInvocationList() As [Delegate]()
        Public Function DynamicInvoke(ParamArray args As Object()) As Object
        Public Shared Function Remove(source As [Delegate], value As [Delegate]) As [Delegate]
        Public Shared Function RemoveAll(source As [Delegate], value As [Delegate]) As [Delegate]
        Public Shared Operator =(d1 As [Delegate], d2 As [Delegate]) As Boolean
        Public Shared Operator <>(d1 As [Delegate], d2 As [Delegate]) As Boolean
    End Class

    <Lacks("GetObjectData op_Equality op_Inequality")>
    Public MustInherit Class MulticastDelegate
        Inherits [Delegate]

        <Unsupported> Protected Sub New(target As Object, method As String)
        <Unsupported> Protected Sub New(target As Type, method As String)

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
    End Class

    <Rust("Action0")> Public Delegate Sub Action()
    <Rust("Action1")> Public Delegate Sub Action(Of In T)(obj As T)
    <Rust("Action2")> Public Delegate Sub Action(Of In T1, In T2)(arg1 As T1, arg2 As T2)
    <Rust("Action3")> Public Delegate Sub Action(Of In T1, In T2, In T3)(arg1 As T1, arg2 As T2, arg3 As T3)
    <Rust("Action4")> Public Delegate Sub Action(Of In T1, In T2, In T3, In T4)(arg1 As T1, arg2 As T2, arg3 As T3, arg4 As T4)
    <Rust("Action5")> Public Delegate Sub Action(Of In T1, In T2, In T3, In T4, In T5)(arg1 As T1, arg2 As T2, arg3 As T3, arg4 As T4, arg5 As T5)
    <Rust("Action6")> Public Delegate Sub Action(Of In T1, In T2, In T3, In T4, In T5, In T6)(arg1 As T1, arg2 As T2, arg3 As T3, arg4 As T4, arg5 As T5, arg6 As T6)
    <Rust("Action7")> Public Delegate Sub Action(Of In T1, In T2, In T3, In T4, In T5, In T6, In T7)(arg1 As T1, arg2 As T2, arg3 As T3, arg4 As T4, arg5 As T5, arg6 As T6, arg7 As T7)
    <Rust("Action8")> Public Delegate Sub Action(Of In T1, In T2, In T3, In T4, In T5, In T6, In T7, In T8)(arg1 As T1, arg2 As T2, arg3 As T3, arg4 As T4, arg5 As T5, arg6 As T6, arg7 As T7, arg8 As T8)
    <Rust("Func0")> Public Delegate Function Func(Of Out TResult)() As TResult
    <Rust("Func1")> Public Delegate Function Func(Of In T, Out TResult)(arg As T) As TResult
    <Rust("Func2")> Public Delegate Function Func(Of In T1, In T2, Out TResult)(arg1 As T1, arg2 As T2) As TResult
    <Rust("Func3")> Public Delegate Function Func(Of In T1, In T2, In T3, Out TResult)(arg1 As T1, arg2 As T2, arg3 As T3) As TResult
    <Rust("Func4")> Public Delegate Function Func(Of In T1, In T2, In T3, In T4, Out TResult)(arg1 As T1, arg2 As T2, arg3 As T3, arg4 As T4) As TResult
    <Rust("Func5")> Public Delegate Function Func(Of In T1, In T2, In T3, In T4, In T5, Out TResult)(arg1 As T1, arg2 As T2, arg3 As T3, arg4 As T4, arg5 As T5) As TResult
    <Rust("Func6")> Public Delegate Function Func(Of In T1, In T2, In T3, In T4, In T5, In T6, Out TResult)(arg1 As T1, arg2 As T2, arg3 As T3, arg4 As T4, arg5 As T5, arg6 As T6) As TResult
    <Rust("Func7")> Public Delegate Function Func(Of In T1, In T2, In T3, In T4, In T5, In T6, In T7, Out TResult)(arg1 As T1, arg2 As T2, arg3 As T3, arg4 As T4, arg5 As T5, arg6 As T6, arg7 As T7) As TResult
    <Rust("Func8")> Public Delegate Function Func(Of In T1, In T2, In T3, In T4, In T5, In T6, In T7, In T8, Out TResult)(arg1 As T1, arg2 As T2, arg3 As T3, arg4 As T4, arg5 As T5, arg6 As T6, arg7 As T7, arg8 As T8) As TResult
    Public Delegate Function Predicate(Of In T)(obj As T) As Boolean
    Public Delegate Function Comparison(Of In T)(x As T, y As T) As Integer
    Public Delegate Function Converter(Of In TInput, Out TOutput)(input As TInput) As TOutput
End Namespace
