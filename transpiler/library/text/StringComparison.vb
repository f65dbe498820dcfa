Namespace System
    Public Enum StringComparison
        CurrentCulture = 0
        CurrentCultureIgnoreCase = 1
        InvariantCulture = 2
        InvariantCultureIgnoreCase = 3
        Ordinal = 4
        OrdinalIgnoreCase = 5
    End Enum

    <Flags> Public Enum StringSplitOptions
        None = 0
        RemoveEmptyEntries = 1
        TrimEntries = 2
    End Enum
End Namespace
