Namespace System
    <Lacks("DBNull FromBase64CharArray ToBase64CharArray TryFromBase64Chars TryFromBase64String TryToBase64Chars TryToHexString TryToHexStringLower")>
    Public NotInheritable Class Convert
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Object) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As SByte) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Byte) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Short) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As UShort) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Integer) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As UInteger) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Long) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As ULong) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Single) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Double) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Decimal) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Boolean) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Char) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As Date) As SByte
        <Rust("to_s_byte")> Public Shared Function ToSByte(value As String) As SByte
        <Rust("to_s_byte_with_provider")> Public Shared Function ToSByte(value As Object, provider As IFormatProvider) As SByte
        <Rust("to_s_byte_with_provider")> Public Shared Function ToSByte(value As String, provider As IFormatProvider) As SByte
        <Rust("to_s_byte_from_base")> Public Shared Function ToSByte(value As String, fromBase As Integer) As SByte

        <Rust("to_byte")> Public Shared Function ToByte(value As Object) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As SByte) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As Byte) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As Short) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As UShort) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As Integer) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As UInteger) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As Long) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As ULong) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As Single) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As Double) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As Decimal) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As Boolean) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As Char) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As Date) As Byte
        <Rust("to_byte")> Public Shared Function ToByte(value As String) As Byte
        <Rust("to_byte_with_provider")> Public Shared Function ToByte(value As Object, provider As IFormatProvider) As Byte
        <Rust("to_byte_with_provider")> Public Shared Function ToByte(value As String, provider As IFormatProvider) As Byte
        <Rust("to_byte_from_base")> Public Shared Function ToByte(value As String, fromBase As Integer) As Byte

        <Rust("to_int16")> Public Shared Function ToInt16(value As Object) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As SByte) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As Byte) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As Short) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As UShort) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As Integer) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As UInteger) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As Long) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As ULong) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As Single) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As Double) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As Decimal) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As Boolean) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As Char) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As Date) As Short
        <Rust("to_int16")> Public Shared Function ToInt16(value As String) As Short
        <Rust("to_int16_with_provider")> Public Shared Function ToInt16(value As Object, provider As IFormatProvider) As Short
        <Rust("to_int16_with_provider")> Public Shared Function ToInt16(value As String, provider As IFormatProvider) As Short
        <Rust("to_int16_from_base")> Public Shared Function ToInt16(value As String, fromBase As Integer) As Short

        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Object) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As SByte) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Byte) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Short) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As UShort) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Integer) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As UInteger) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Long) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As ULong) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Single) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Double) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Decimal) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Boolean) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Char) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As Date) As UShort
        <Rust("to_u_int16")> Public Shared Function ToUInt16(value As String) As UShort
        <Rust("to_u_int16_with_provider")> Public Shared Function ToUInt16(value As Object, provider As IFormatProvider) As UShort
        <Rust("to_u_int16_with_provider")> Public Shared Function ToUInt16(value As String, provider As IFormatProvider) As UShort
        <Rust("to_u_int16_from_base")> Public Shared Function ToUInt16(value As String, fromBase As Integer) As UShort

        <Rust("to_int32")> Public Shared Function ToInt32(value As Object) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As SByte) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As Byte) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As Short) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As UShort) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As Integer) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As UInteger) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As Long) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As ULong) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As Single) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As Double) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As Decimal) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As Boolean) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As Char) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As Date) As Integer
        <Rust("to_int32")> Public Shared Function ToInt32(value As String) As Integer
        <Rust("to_int32_with_provider")> Public Shared Function ToInt32(value As Object, provider As IFormatProvider) As Integer
        <Rust("to_int32_with_provider")> Public Shared Function ToInt32(value As String, provider As IFormatProvider) As Integer
        <Rust("to_int32_from_base")> Public Shared Function ToInt32(value As String, fromBase As Integer) As Integer

        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Object) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As SByte) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Byte) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Short) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As UShort) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Integer) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As UInteger) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Long) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As ULong) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Single) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Double) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Decimal) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Boolean) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Char) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As Date) As UInteger
        <Rust("to_u_int32")> Public Shared Function ToUInt32(value As String) As UInteger
        <Rust("to_u_int32_with_provider")> Public Shared Function ToUInt32(value As Object, provider As IFormatProvider) As UInteger
        <Rust("to_u_int32_with_provider")> Public Shared Function ToUInt32(value As String, provider As IFormatProvider) As UInteger
        <Rust("to_u_int32_from_base")> Public Shared Function ToUInt32(value As String, fromBase As Integer) As UInteger

        <Rust("to_int64")> Public Shared Function ToInt64(value As Object) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As SByte) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As Byte) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As Short) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As UShort) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As Integer) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As UInteger) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As Long) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As ULong) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As Single) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As Double) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As Decimal) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As Boolean) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As Char) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As Date) As Long
        <Rust("to_int64")> Public Shared Function ToInt64(value As String) As Long
        <Rust("to_int64_with_provider")> Public Shared Function ToInt64(value As Object, provider As IFormatProvider) As Long
        <Rust("to_int64_with_provider")> Public Shared Function ToInt64(value As String, provider As IFormatProvider) As Long
        <Rust("to_int64_from_base")> Public Shared Function ToInt64(value As String, fromBase As Integer) As Long

        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Object) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As SByte) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Byte) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Short) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As UShort) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Integer) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As UInteger) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Long) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As ULong) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Single) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Double) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Decimal) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Boolean) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Char) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As Date) As ULong
        <Rust("to_u_int64")> Public Shared Function ToUInt64(value As String) As ULong
        <Rust("to_u_int64_with_provider")> Public Shared Function ToUInt64(value As Object, provider As IFormatProvider) As ULong
        <Rust("to_u_int64_with_provider")> Public Shared Function ToUInt64(value As String, provider As IFormatProvider) As ULong
        <Rust("to_u_int64_from_base")> Public Shared Function ToUInt64(value As String, fromBase As Integer) As ULong

        <Rust("to_single")> Public Shared Function ToSingle(value As Object) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As SByte) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As Byte) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As Short) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As UShort) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As Integer) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As UInteger) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As Long) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As ULong) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As Single) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As Double) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As Decimal) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As Boolean) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As Char) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As Date) As Single
        <Rust("to_single")> Public Shared Function ToSingle(value As String) As Single
        <Rust("to_single_with_provider")> Public Shared Function ToSingle(value As Object, provider As IFormatProvider) As Single
        <Rust("to_single_with_provider")> Public Shared Function ToSingle(value As String, provider As IFormatProvider) As Single

        <Rust("to_double")> Public Shared Function ToDouble(value As Object) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As SByte) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As Byte) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As Short) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As UShort) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As Integer) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As UInteger) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As Long) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As ULong) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As Single) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As Double) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As Decimal) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As Boolean) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As Char) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As Date) As Double
        <Rust("to_double")> Public Shared Function ToDouble(value As String) As Double
        <Rust("to_double_with_provider")> Public Shared Function ToDouble(value As Object, provider As IFormatProvider) As Double
        <Rust("to_double_with_provider")> Public Shared Function ToDouble(value As String, provider As IFormatProvider) As Double

        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Object) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As SByte) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Byte) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Short) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As UShort) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Integer) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As UInteger) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Long) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As ULong) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Single) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Double) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Decimal) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Boolean) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Char) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As Date) As Decimal
        <Rust("to_decimal")> Public Shared Function ToDecimal(value As String) As Decimal
        <Rust("to_decimal_with_provider")> Public Shared Function ToDecimal(value As Object, provider As IFormatProvider) As Decimal
        <Rust("to_decimal_with_provider")> Public Shared Function ToDecimal(value As String, provider As IFormatProvider) As Decimal

        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Object) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As SByte) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Byte) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Short) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As UShort) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Integer) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As UInteger) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Long) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As ULong) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Single) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Double) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Decimal) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Boolean) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Char) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As Date) As Boolean
        <Rust("to_boolean")> Public Shared Function ToBoolean(value As String) As Boolean
        <Rust("to_boolean_with_provider")> Public Shared Function ToBoolean(value As Object, provider As IFormatProvider) As Boolean
        <Rust("to_boolean_with_provider")> Public Shared Function ToBoolean(value As String, provider As IFormatProvider) As Boolean

        <Rust("to_char")> Public Shared Function ToChar(value As Object) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As SByte) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As Byte) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As Short) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As UShort) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As Integer) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As UInteger) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As Long) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As ULong) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As Single) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As Double) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As Decimal) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As Boolean) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As Char) As Char
        <Rust("to_char")> Public Shared Function ToChar(value As Date) As Char
        <Rust("string_to_char")> Public Shared Function ToChar(value As String) As Char
        <Rust("to_char_with_provider")> Public Shared Function ToChar(value As Object, provider As IFormatProvider) As Char
        <Rust("to_char_with_provider")> Public Shared Function ToChar(value As String, provider As IFormatProvider) As Char

        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Object) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As SByte) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Byte) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Short) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As UShort) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Integer) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As UInteger) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Long) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As ULong) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Single) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Double) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Decimal) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Boolean) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Char) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As Date) As Date
        <Rust("to_date_time")> Public Shared Function ToDateTime(value As String) As Date
        <Rust("to_date_time_with_provider")> Public Shared Function ToDateTime(value As Object, provider As IFormatProvider) As Date
        <Rust("to_date_time_with_provider")> Public Shared Function ToDateTime(value As String, provider As IFormatProvider) As Date

        <Rust("to_string")> Public Shared Function ToString(value As Object) As String
        <Rust("to_string")> Public Shared Function ToString(value As SByte) As String
        <Rust("to_string")> Public Shared Function ToString(value As Byte) As String
        <Rust("to_string")> Public Shared Function ToString(value As Short) As String
        <Rust("to_string")> Public Shared Function ToString(value As UShort) As String
        <Rust("to_string")> Public Shared Function ToString(value As Integer) As String
        <Rust("to_string")> Public Shared Function ToString(value As UInteger) As String
        <Rust("to_string")> Public Shared Function ToString(value As Long) As String
        <Rust("to_string")> Public Shared Function ToString(value As ULong) As String
        <Rust("to_string")> Public Shared Function ToString(value As Single) As String
        <Rust("to_string")> Public Shared Function ToString(value As Double) As String
        <Rust("to_string")> Public Shared Function ToString(value As Decimal) As String
        <Rust("to_string")> Public Shared Function ToString(value As Boolean) As String
        <Rust("to_string")> Public Shared Function ToString(value As Char) As String
        <Rust("to_string")> Public Shared Function ToString(value As Date) As String
        <Rust("same_string")> Public Shared Function ToString(value As String) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Object, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As SByte, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Byte, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Short, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As UShort, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Integer, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As UInteger, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Long, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As ULong, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Single, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Double, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Decimal, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Boolean, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Char, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As Date, provider As IFormatProvider) As String
        <Rust("to_string_with_provider")> Public Shared Function ToString(value As String, provider As IFormatProvider) As String
        <Rust("to_string_in_base")> Public Shared Function ToString(value As Byte, toBase As Integer) As String
        <Rust("to_string_in_base")> Public Shared Function ToString(value As Short, toBase As Integer) As String
        <Rust("to_string_in_base")> Public Shared Function ToString(value As Integer, toBase As Integer) As String
        <Rust("to_string_in_base")> Public Shared Function ToString(value As Long, toBase As Integer) As String

        Public Shared Function ChangeType(value As Object, conversionType As Type) As Object
        Public Shared Function ChangeType(value As Object, conversionType As Type, provider As IFormatProvider) As Object
        Public Shared Function ChangeType(value As Object, typeCode As TypeCode) As Object
        Public Shared Function ChangeType(value As Object, typeCode As TypeCode, provider As IFormatProvider) As Object
        Public Shared Function GetTypeCode(value As Object) As TypeCode
        Public Shared Function IsDBNull(value As Object) As Boolean

        Public Shared Function FromBase64String(s As String) As Byte()
        Public Shared Function FromHexString(s As String) As Byte()
        Public Shared Function ToBase64String(inArray As Byte()) As String
        Public Shared Function ToBase64String(inArray As Byte(), offset As Integer, length As Integer) As String
        <Unsupported> Public Shared Function ToBase64String(inArray As Byte(), options As Base64FormattingOptions) As String
        <Unsupported> Public Shared Function ToBase64String(inArray As Byte(), offset As Integer, length As Integer, options As Base64FormattingOptions) As String
        Public Shared Function ToHexString(inArray As Byte()) As String
        Public Shared Function ToHexString(inArray As Byte(), offset As Integer, length As Integer) As String
        Public Shared Function ToHexStringLower(inArray As Byte()) As String
        <Unsupported> Public Shared Function ToHexStringLower(inArray As Byte(), offset As Integer, length As Integer) As String
    End Class
End Namespace
