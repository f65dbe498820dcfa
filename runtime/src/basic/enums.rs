//! The enums of `Microsoft.VisualBasic`.

use crate::prelude::*;

enumeration! {
    pub struct VariantType(i32): "Microsoft.VisualBasic.VariantType" {
        EMPTY = 0 => "Empty",
        NULL = 1 => "Null",
        SHORT = 2 => "Short",
        INTEGER = 3 => "Integer",
        SINGLE = 4 => "Single",
        DOUBLE = 5 => "Double",
        CURRENCY = 6 => "Currency",
        DATE = 7 => "Date",
        STRING = 8 => "String",
        OBJECT = 9 => "Object",
        ERROR = 10 => "Error",
        BOOLEAN = 11 => "Boolean",
        VARIANT = 12 => "Variant",
        DATA_OBJECT = 13 => "DataObject",
        DECIMAL = 14 => "Decimal",
        BYTE = 17 => "Byte",
        CHAR = 18 => "Char",
        LONG = 20 => "Long",
        USER_DEFINED_TYPE = 36 => "UserDefinedType",
        ARRAY = 8192 => "Array",
    }
}

enumeration! {
    pub struct TriState(i32): "Microsoft.VisualBasic.TriState" {
        FALSE = 0 => "False",
        TRUE = -1 => "True",
        USE_DEFAULT = -2 => "UseDefault",
    }
}

enumeration! {
    pub struct VbStrConv(i32): "Microsoft.VisualBasic.VbStrConv", flags {
        NONE = 0 => "None",
        UPPERCASE = 1 => "Uppercase",
        LOWERCASE = 2 => "Lowercase",
        PROPER_CASE = 3 => "ProperCase",
        WIDE = 4 => "Wide",
        NARROW = 8 => "Narrow",
        KATAKANA = 16 => "Katakana",
        HIRAGANA = 32 => "Hiragana",
        SIMPLIFIED_CHINESE = 256 => "SimplifiedChinese",
        TRADITIONAL_CHINESE = 512 => "TraditionalChinese",
        LINGUISTIC_CASING = 1024 => "LinguisticCasing",
    }
}

enumeration! {
    pub struct DateFormat(i32): "Microsoft.VisualBasic.DateFormat" {
        GENERAL_DATE = 0 => "GeneralDate",
        LONG_DATE = 1 => "LongDate",
        SHORT_DATE = 2 => "ShortDate",
        LONG_TIME = 3 => "LongTime",
        SHORT_TIME = 4 => "ShortTime",
    }
}

enumeration! {
    pub struct DateInterval(i32): "Microsoft.VisualBasic.DateInterval" {
        YEAR = 0 => "Year",
        QUARTER = 1 => "Quarter",
        MONTH = 2 => "Month",
        DAY_OF_YEAR = 3 => "DayOfYear",
        DAY = 4 => "Day",
        WEEK_OF_YEAR = 5 => "WeekOfYear",
        WEEKDAY = 6 => "Weekday",
        HOUR = 7 => "Hour",
        MINUTE = 8 => "Minute",
        SECOND = 9 => "Second",
    }
}

enumeration! {
    pub struct FirstDayOfWeek(i32): "Microsoft.VisualBasic.FirstDayOfWeek" {
        SYSTEM = 0 => "System",
        SUNDAY = 1 => "Sunday",
        MONDAY = 2 => "Monday",
        TUESDAY = 3 => "Tuesday",
        WEDNESDAY = 4 => "Wednesday",
        THURSDAY = 5 => "Thursday",
        FRIDAY = 6 => "Friday",
        SATURDAY = 7 => "Saturday",
    }
}

enumeration! {
    pub struct FirstWeekOfYear(i32): "Microsoft.VisualBasic.FirstWeekOfYear" {
        SYSTEM = 0 => "System",
        JAN1 = 1 => "Jan1",
        FIRST_FOUR_DAYS = 2 => "FirstFourDays",
        FIRST_FULL_WEEK = 3 => "FirstFullWeek",
    }
}

enumeration! {
    pub struct DueDate(i32): "Microsoft.VisualBasic.DueDate" {
        END_OF_PERIOD = 0 => "EndOfPeriod",
        BEG_OF_PERIOD = 1 => "BegOfPeriod",
    }
}

enumeration! {
    pub struct CallType(i32): "Microsoft.VisualBasic.CallType" {
        METHOD = 1 => "Method",
        GET = 2 => "Get",
        LET = 4 => "Let",
        SET = 8 => "Set",
    }
}

enumeration! {
    pub struct MsgBoxStyle(i32): "Microsoft.VisualBasic.MsgBoxStyle", flags {
        OK_ONLY = 0 => "OkOnly",
        OK_CANCEL = 1 => "OkCancel",
        ABORT_RETRY_IGNORE = 2 => "AbortRetryIgnore",
        YES_NO_CANCEL = 3 => "YesNoCancel",
        YES_NO = 4 => "YesNo",
        RETRY_CANCEL = 5 => "RetryCancel",
        CRITICAL = 16 => "Critical",
        QUESTION = 32 => "Question",
        EXCLAMATION = 48 => "Exclamation",
        INFORMATION = 64 => "Information",
        DEFAULT_BUTTON1 = 0 => "DefaultButton1",
        DEFAULT_BUTTON2 = 256 => "DefaultButton2",
        DEFAULT_BUTTON3 = 512 => "DefaultButton3",
        APPLICATION_MODAL = 0 => "ApplicationModal",
        SYSTEM_MODAL = 4096 => "SystemModal",
        MSG_BOX_HELP = 16384 => "MsgBoxHelp",
        MSG_BOX_RIGHT = 524288 => "MsgBoxRight",
        MSG_BOX_RTL_READING = 1048576 => "MsgBoxRtlReading",
        MSG_BOX_SET_FOREGROUND = 65536 => "MsgBoxSetForeground",
    }
}

enumeration! {
    pub struct MsgBoxResult(i32): "Microsoft.VisualBasic.MsgBoxResult" {
        OK = 1 => "Ok",
        CANCEL = 2 => "Cancel",
        ABORT = 3 => "Abort",
        RETRY = 4 => "Retry",
        IGNORE = 5 => "Ignore",
        YES = 6 => "Yes",
        NO = 7 => "No",
    }
}

enumeration! {
    pub struct AppWinStyle(i16): "Microsoft.VisualBasic.AppWinStyle" {
        HIDE = 0 => "Hide",
        NORMAL_FOCUS = 1 => "NormalFocus",
        MINIMIZED_FOCUS = 2 => "MinimizedFocus",
        MAXIMIZED_FOCUS = 3 => "MaximizedFocus",
        NORMAL_NO_FOCUS = 4 => "NormalNoFocus",
        MINIMIZED_NO_FOCUS = 6 => "MinimizedNoFocus",
    }
}

enumeration! {
    pub struct CompareMethod(i32): "Microsoft.VisualBasic.CompareMethod" {
        BINARY = 0 => "Binary",
        TEXT = 1 => "Text",
    }
}
