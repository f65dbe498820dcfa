Module AnonymousTypes
    Sub Main()
        Dim first = New With {Key .Id = 1, .Name = "a"}
        Dim second = New With {Key .Id = 1, .Name = "b"}
        Console.WriteLine(first.GetType().GetGenericArguments().Length)
        Console.WriteLine($"{first.Equals(second)} {first.GetHashCode() = second.GetHashCode()}")
        first.Name = Nothing
        Console.WriteLine(first)

        Dim keyless = New With {.Size = 2L, .Base = 0.5F, .[New] = True, .Clone = #1/2/2020#}
        Dim alike = New With {.Size = 2L, .Base = 0.5F, .[New] = True, .Clone = #1/2/2020#}
        Console.WriteLine($"{keyless.Equals(alike)} {keyless.Equals(keyless)} {keyless.Equals(Nothing)}")
        Console.WriteLine(keyless.Size << 40)
        Console.WriteLine(keyless)

        Dim wide = New With {Key .Id = 1L, .Name = "a"}
        Console.WriteLine(wide.Equals(second))
        Dim late As Object = wide
        late.Name = "c"
        Console.WriteLine(late.Id & late.Name)
    End Sub
End Module
