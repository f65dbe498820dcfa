Imports System.Globalization

Module Program
    Sub Main()
        For Each name In {"en-US", "sv-SE", "da-DK", "es-ES", "pl-PL", "cs-CZ"}
            CultureInfo.CurrentCulture = New CultureInfo(name)
            Dim words = {"zebra", "Åsa", "äpple", "apa", "ñu", "nz", "łąka", "lz", "čaj", "cz", "oz"}
            If name = "da-DK" Then words = {"zebra", "Åsa", "æble", "øl", "oz", "abe"}
            Array.Sort(words)
            Console.WriteLine($"{String.Join(" ", words)} {String.Compare("å", "z", StringComparison.InvariantCulture)}")
        Next

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture
        Dim info = CultureInfo.InvariantCulture.CompareInfo, apart = "cafe" & ChrW(&H301) & " cafe"
        Console.WriteLine($"{apart.IndexOf("café")} {apart.IndexOf("cafe")} {apart.StartsWith("cafe")} {apart.LastIndexOf("é")}")
        Console.WriteLine(info.IndexOf("Crème Brûlée", "brulee", CompareOptions.IgnoreCase Or CompareOptions.IgnoreNonSpace))
        Console.WriteLine($"{info.LastIndexOf("banana", "a"c, 4)} {info.IsPrefix("co-op", "coo", CompareOptions.IgnoreSymbols)} {info.IsSuffix("co-op", "OP")}")
    End Sub
End Module
