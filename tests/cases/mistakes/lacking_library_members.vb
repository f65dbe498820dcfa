' Valid VB that the library cannot run is "not supported", never a mistake of the program's.
Module Program
    Structure Record
        Public Number As Integer
    End Structure

    Sub Main()
        Today = #1/1/2000# '~ error VR0001
        Console.WriteLine(Len(New Record)) '~ error VR0003
        Console.WriteLine(New Text.UTF32Encoding(True, True, True)) '~ error VR0003
        Console.WriteLine(Numerics.BigInteger.op_Decrement(1)) '~ error VR0003
        Console.WriteLine(TaskCreationOptions.AttachedToParent) '~ error VR0003
    End Sub
End Module
