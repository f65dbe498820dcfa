Class Money
    Implements IConvertible

    Public Function Code() As TypeCode Implements IConvertible.GetTypeCode
        Return TypeCode.Decimal
    End Function
    Function AsBoolean(p As IFormatProvider) As Boolean Implements IConvertible.ToBoolean
        Return True
    End Function
    Function AsChar(p As IFormatProvider) As Char Implements IConvertible.ToChar
        Return "m"c
    End Function
    Function AsSByte(p As IFormatProvider) As SByte Implements IConvertible.ToSByte
        Return 1
    End Function
    Function AsByte(p As IFormatProvider) As Byte Implements IConvertible.ToByte
        Return 2
    End Function
    Function AsInt16(p As IFormatProvider) As Short Implements IConvertible.ToInt16
        Return 3
    End Function
    Function AsUInt16(p As IFormatProvider) As UShort Implements IConvertible.ToUInt16
        Return 4
    End Function
    Function AsInt32(p As IFormatProvider) As Integer Implements IConvertible.ToInt32
        Return 5
    End Function
    Function AsUInt32(p As IFormatProvider) As UInteger Implements IConvertible.ToUInt32
        Return 6
    End Function
    Function AsInt64(p As IFormatProvider) As Long Implements IConvertible.ToInt64
        Return 7
    End Function
    Function AsUInt64(p As IFormatProvider) As ULong Implements IConvertible.ToUInt64
        Return 8
    End Function
    Function AsSingle(p As IFormatProvider) As Single Implements IConvertible.ToSingle
        Return 9
    End Function
    Function AsDouble(p As IFormatProvider) As Double Implements IConvertible.ToDouble
        Return 10
    End Function
    Function AsDecimal(p As IFormatProvider) As Decimal Implements IConvertible.ToDecimal
        Return 11.5D
    End Function
    Function AsDateTime(p As IFormatProvider) As Date Implements IConvertible.ToDateTime
        Return #1/2/2003#
    End Function
    Function AsString(p As IFormatProvider) As String Implements IConvertible.ToString
        Return "money"
    End Function
    Function AsType(type As Type, p As IFormatProvider) As Object Implements IConvertible.ToType
        Return type.Name
    End Function
End Class

Module Program
    Enum Shade
        Gray = 1
        Grey = 1
    End Enum

    Function Twice(Of T As IConvertible)(value As T) As Double
        Return value.ToDouble(Nothing) * 2
    End Function

    Sub Count(first As Object, last As Object, stride As Object)
        Try
            For counter As Object = first To last Step stride
                Console.WriteLine(TypeName(counter))
            Next
        Catch e As ArgumentException
            Console.WriteLine(e.Message)
        End Try
    End Sub

    Sub Main()
        Dim money As Object = New Money
        Console.WriteLine($"{Convert.ToInt32(money)} {CInt(money)} {CStr(money)} {Convert.ToString(money)} {Convert.GetTypeCode(money)}")
        Console.WriteLine($"{Convert.ChangeType(money, GetType(Long))} {Convert.ChangeType(money, GetType(Guid))}")
        Console.WriteLine($"{Twice(4)} {Twice("1.5")} {Twice(Shade.Gray)} {Twice(New Money)} {TypeOf New Object Is IConvertible}")
        Console.WriteLine($"{Shade.Gray} {Shade.Gray:F}")
        Count("1", 1, 1)
        Count("1", "1", "1")
    End Sub
End Module
