' Math, Random, BigInteger, Guid and conversions to and from bytes.
Imports System.Globalization
Imports System.Numerics

Module Mathematics
    Sub Show(compute As Func(Of Object))
        Try
            Dim result = compute()
            Dim items = TryCast(result, String())
            Console.WriteLine(If(result Is Nothing, "Nothing", "[" & If(items Is Nothing, result.ToString(), String.Join("|", items)) & "]"))
        Catch ex As Exception
            Console.WriteLine(ex.GetType().Name & ": " & ex.Message)
        End Try
    End Sub

    Sub Main()
        Show(Function() Math.Round(2.5) & " " & Math.Round(-0.4) & " " & Math.Round(2.675, 2) & " " & Math.Round(0.49999999999999994, MidpointRounding.AwayFromZero))
        Show(Function() Math.Floor(-0.5) & " " & Math.Ceiling(-0.5) & " " & Math.Truncate(-2.7) & " " & Math.Floor(1.0E+300) & " " & Math.Ceiling(Double.NaN))
        Show(Function() Math.Round(1.5, 16))
        Show(Function() Math.Round(1.5D, 29))
        Show(Function() Math.Abs(Integer.MinValue))
        Show(Function() Math.Sign(Double.NaN))
        Show(Function() Math.Max(0.0, Double.NaN) & " " & Math.Min(0.0, -0.0) & " " & Math.Max(1D, 1.0D) & " " & Math.Min(1D, 1.0D))
        Show(Function() Math.Clamp(1, 3, 2))
        Show(Function() Math.Log(8, 2) & " " & Math.Log(8, 1) & " " & Math.IEEERemainder(7, 2) & " " & Math.IEEERemainder(5, 2) & " " & MathF.Sqrt(2))
        Show(Function() $"{Integer.PopCount(-1)} {Byte.RotateLeft(129, 1)} {Short.LeadingZeroCount(1)} {Long.Log2(1025)} {Double.Max(1, Double.NaN)} {Double.Round(2.345, 1)} {Math.ILogB(0.1)}")
        Show(Function() $"{2862024.25F} {1419077283878430.25} {CDec(0.0001F * 1.0F)} {BitOperations.PopCount(255UI)} {BitOperations.RotateRight(1UL, 1)}")
        Show(Function() $"{New Complex(1, 2) / New Complex(3, -4) + 1} {Complex.Sqrt(New Complex(-3, -4)) * 2:F1} {Complex.Pow(Complex.ImaginaryOne, 2.5)} {New Complex(0.1, 0.7).Magnitude}")
        Show(Function()
                 Dim words(1) As Short
                 Buffer.BlockCopy({&H1020304, 5}, 1, words, 1, 3)
                 Return words(0) & " " & words(1) & " " & Buffer.ByteLength(words)
             End Function)
        Show(Function() Math.DivRem(7, 2).Remainder)
        Show(Function() String.Join(" ", Enumerable.Range(0, 4).Select(Function(seed) New Random(seed * 100000007 - 5).Next())))
        Show(Function() New Random(Integer.MinValue).NextDouble())
        Show(Function() New Random(1).Next(-2000000000, 2000000000) & " " & New Random(1).NextInt64(1000) & " " & New Random(1).NextInt64())
        Show(Function() New Random(1).Next(2, 1))
        Show(Function() New Random(1).Next(-1))
        Show(Function() String.Join("", New Random(3).GetItems({1, 2, 3}, 8)))
        Show(Function() BigInteger.Pow(2, 100) - 1)
        Show(Function() BigInteger.Parse("-123456789012345678901234567890") / 7 Mod 1000000007)
        Show(Function() New BigInteger(Long.MaxValue) + 1 - 1 = Long.MaxValue)
        Show(Function() BigInteger.ModPow(-3, 5, 7))
        Show(Function() BigInteger.Pow(10, 20).ToString("N0") & " " & New BigInteger(255).ToString("X") & " " & New BigInteger(-2).ToString("X4") & " " & BigInteger.Pow(7, 30).ToString("E3"))
        Show(Function() BigInteger.Parse("ff", NumberStyles.HexNumber))
        Show(Function() BigInteger.Parse("1.5"))
        Show(Function() BigInteger.One / 0)
        Show(Function() CInt(BigInteger.Pow(2, 40)))
        Show(Function() CDbl(BigInteger.Pow(3, 50)) & " " & BigInteger.Log10(BigInteger.Pow(3, 500)) & " " & (BigInteger.MinusOne << 70 >> 68).ToString())
        Show(Function() Guid.Parse("{00112233-4455-6677-8899-AABBCCDDEEFF}").ToString("X"))
        Show(Function() Convert.ToHexString(New Guid("00112233445566778899aabbccddeeff").ToByteArray()))
        Show(Function() Guid.TryParseExact(Guid.Empty.ToString("N"), "D", Nothing) & Guid.TryParseExact(Guid.Empty.ToString("B"), "B", Nothing))
        Show(Function() New Guid("{0x112233, 0x4455, 0x6677, {0x88,0x9,0xAA,0xBB,0xCC,0xDD,0xEE,0xFF}}"))
        Show(Function() Guid.Parse("nonsense"))
        Show(Function() Guid.NewGuid() <> Guid.NewGuid() And Guid.NewGuid().ToString()(14) = "4"c)
        Show(Function() Convert.ToBase64String({1, 2, 3, 250}) & BitConverter.ToString(Convert.FromBase64String("AQID+vs=")))
        Show(Function() Convert.FromBase64String("abc"))
        Show(Function() BitConverter.ToInt32(BitConverter.GetBytes(1.0F), 0))
        Show(Function() BitConverter.ToInt32({1, 2}, 0))
    End Sub
End Module
