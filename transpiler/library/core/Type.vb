Namespace System
    <Lacks("Assembly AssemblyQualifiedName Attributes ContainsGenericParameters CustomAttributes DeclaringMethod DeclaringType DefaultBinder Delimiter EmptyTypes FilterAttribute FilterName FilterNameIgnoreCase FindInterfaces FindMembers GUID GenericParameterAttributes GenericParameterPosition GetAttributeFlagsImpl GetConstructor GetConstructorImpl GetConstructors GetCustomAttributes GetCustomAttributesData GetDefaultMembers GetEnumName GetEnumNames GetEnumUnderlyingType GetEnumValues GetEnumValuesAsUnderlyingType GetEvent GetEvents GetField GetFields GetFunctionPointerCallingConventions GetFunctionPointerParameterTypes GetFunctionPointerReturnType GetGenericParameterConstraints GetInterface GetInterfaceMap GetMember GetMemberWithSameMetadataDefinitionAs GetMembers GetMethod GetMethodImpl GetMethods GetNestedType GetNestedTypes GetOptionalCustomModifiers GetProperties GetProperty GetPropertyImpl GetRequiredCustomModifiers GetTypeArray GetTypeCodeImpl GetTypeFromCLSID GetTypeFromHandle GetTypeFromProgID GetTypeHandle HasElementType HasElementTypeImpl HasSameMetadataDefinitionAs InvokeMember IsAbstract IsAnsiClass IsArrayImpl IsAutoClass IsAutoLayout IsByRef IsByRefImpl IsByRefLike IsCOMObject IsCOMObjectImpl IsCollectible IsContextful IsContextfulImpl IsDefined IsEnumDefined IsEquivalentTo IsExplicitLayout IsFunctionPointer IsGenericMethodParameter IsGenericParameter IsGenericTypeParameter IsImport IsLayoutSequential IsMarshalByRef IsMarshalByRefImpl IsNestedAssembly IsNestedFamANDAssem IsNestedFamORAssem IsNestedFamily IsNestedPrivate IsNestedPublic IsNotPublic IsPointer IsPointerImpl IsPrimitiveImpl IsPublic IsSZArray IsSealed IsSecurityCritical IsSecuritySafeCritical IsSecurityTransparent IsSerializable IsSignatureType IsSpecialName IsTypeDefinition IsUnicodeClass IsUnmanagedFunctionPointer IsValueTypeImpl IsVariableBoundArray IsVisible MakeArrayType MakeByRefType MakeGenericMethodParameter MakeGenericSignatureType MakeGenericType MakePointerType MemberType MetadataToken Missing Module ReflectedType ReflectionOnlyGetType StructLayoutAttribute TypeHandle TypeInitializer")>
    Public MustInherit Class Type
        <Unsupported> Protected Sub New()

        Public ReadOnly Property [Namespace] As String
        Public ReadOnly Property FullName As String
        Public ReadOnly Property IsInterface As Boolean
        Public ReadOnly Property IsNested As Boolean
        Public ReadOnly Property UnderlyingSystemType As Type
        Public ReadOnly Property IsArray As Boolean
        Public ReadOnly Property IsConstructedGenericType As Boolean
        Public ReadOnly Property IsGenericType As Boolean
        Public ReadOnly Property IsGenericTypeDefinition As Boolean
        Public ReadOnly Property GenericTypeArguments As Type()
        Public ReadOnly Property IsClass As Boolean
        Public ReadOnly Property IsEnum As Boolean
        Public ReadOnly Property IsPrimitive As Boolean
        Public ReadOnly Property IsValueType As Boolean
        Public ReadOnly Property BaseType As Type

        Public Function GetElementType() As Type
        Public Function GetArrayRank() As Integer
        Public Function GetGenericTypeDefinition() As Type
        Public Function GetGenericArguments() As Type()
        Public Function IsAssignableTo(targetType As Type) As Boolean
        Public Shared Function GetTypeCode(type As Type) As TypeCode
        Public Function GetInterfaces() As Type()
        Public Function IsInstanceOfType(o As Object) As Boolean
        Public Overrides Function ToString() As String
        Public Overrides Function Equals(o As Object) As Boolean
        Public Overloads Function Equals(o As Type) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Shared Operator =(left As Type, right As Type) As Boolean
        <Unsupported> Public Shared Operator =(left As System.Reflection.MemberInfo, right As System.Reflection.MemberInfo) As Boolean
        Public Shared Operator <>(left As Type, right As Type) As Boolean
        <Unsupported> Public Shared Operator <>(left As System.Reflection.MemberInfo, right As System.Reflection.MemberInfo) As Boolean
        Public Function IsSubclassOf(c As Type) As Boolean
        Public Function IsAssignableFrom(c As Type) As Boolean

        Public ReadOnly Property Name As String
    End Class
End Namespace
