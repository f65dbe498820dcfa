Namespace Microsoft.VisualBasic
    Public Enum VariantType
        Empty = 0
        Null = 1
        [Short] = 2
        [Integer] = 3
        [Single] = 4
        [Double] = 5
        Currency = 6
        [Date] = 7
        [String] = 8
        [Object] = 9
        [Error] = 10
        [Boolean] = 11
        Variant = 12
        DataObject = 13
        [Decimal] = 14
        [Byte] = 17
        [Char] = 18
        [Long] = 20
        UserDefinedType = 36
        Array = 8192
    End Enum

    Public Enum TriState
        [False] = 0
        [True] = -1
        UseDefault = -2
    End Enum

    <Flags> Public Enum VbStrConv
        None = 0
        Uppercase = 1
        Lowercase = 2
        ProperCase = 3
        Wide = 4
        Narrow = 8
        Katakana = 16
        Hiragana = 32
        SimplifiedChinese = 256
        TraditionalChinese = 512
        LinguisticCasing = 1024
    End Enum

    Public Enum DateFormat
        GeneralDate = 0
        LongDate = 1
        ShortDate = 2
        LongTime = 3
        ShortTime = 4
    End Enum

    Public Enum DateInterval
        Year = 0
        Quarter = 1
        Month = 2
        DayOfYear = 3
        Day = 4
        WeekOfYear = 5
        Weekday = 6
        Hour = 7
        Minute = 8
        Second = 9
    End Enum

    Public Enum FirstDayOfWeek
        System = 0
        Sunday = 1
        Monday = 2
        Tuesday = 3
        Wednesday = 4
        Thursday = 5
        Friday = 6
        Saturday = 7
    End Enum

    Public Enum FirstWeekOfYear
        System = 0
        Jan1 = 1
        FirstFourDays = 2
        FirstFullWeek = 3
    End Enum

    Public Enum DueDate
        EndOfPeriod = 0
        BegOfPeriod = 1
    End Enum

    Public Enum CallType
        Method = 1
        [Get] = 2
        [Let] = 4
        [Set] = 8
    End Enum

    <Flags> Public Enum MsgBoxStyle
        OkOnly = 0
        OkCancel = 1
        AbortRetryIgnore = 2
        YesNoCancel = 3
        YesNo = 4
        RetryCancel = 5
        Critical = 16
        Question = 32
        Exclamation = 48
        Information = 64
        DefaultButton1 = 0
        DefaultButton2 = 256
        DefaultButton3 = 512
        ApplicationModal = 0
        SystemModal = 4096
        MsgBoxHelp = 16384
        MsgBoxRight = 524288
        MsgBoxRtlReading = 1048576
        MsgBoxSetForeground = 65536
    End Enum

    Public Enum MsgBoxResult
        Ok = 1
        Cancel = 2
        Abort = 3
        Retry = 4
        Ignore = 5
        Yes = 6
        No = 7
    End Enum

    Public Enum AppWinStyle As Short
        Hide = 0
        NormalFocus = 1
        MinimizedFocus = 2
        MaximizedFocus = 3
        NormalNoFocus = 4
        MinimizedNoFocus = 6
    End Enum
End Namespace
