' Late binding on what the library hands out, and among the overloads of its functions.
Option Strict Off
Imports System.Text

Module Program
    Sub Main()
        Dim table As New Hashtable From {{"one", 1}}
        For Each entry In table
            Console.WriteLine(entry.Key & "=" & entry.Value)
        Next
        Dim anyTable As Object = table
        anyTable("two") = 2
        Console.WriteLine(anyTable.Keys.Count & " " & anyTable.ContainsKey("two") & " " & anyTable!two)

        Dim ages As Object = New Dictionary(Of String, Integer) From {{"ann", 3}}
        ages("ann") += 1
        For Each pair In ages
            Console.WriteLine(pair.Key.ToUpper() & pair.Value.ToString("00"))
        Next
        Dim found
        Console.WriteLine(ages.TryGetValue("ann", found) & " " & found)

        Dim text, start, number, day, cells
        text = "a,b,a" : start = 2 : number = 2.567 : day = #3/4/2020# : cells = New Integer(1, 2) {}
        Console.WriteLine(InStr(start, text, "a") & UCase(text) & Asc(text) & text.Split(","c).Length & text.Trim().IndexOf("b"))
        Console.WriteLine(Math.Round(number, 1) & " " & Math.Max(start, number) & " " & Math.Floor(number))
        Console.WriteLine(day.AddDays(start).Day & " " & day.DayOfWeek.ToString() & " " & (day - day).TotalHours)
        cells(1, 2) = "7"
        Console.WriteLine(cells.Length & cells.GetUpperBound(1) & cells(1, 2))

        Dim builder As Object = New StringBuilder()
        builder.Append(start).Append("x").AppendFormat("{0}{1}", 1, text)
        Console.WriteLine(builder.ToString())
        Dim walker = anyTable.Values.GetEnumerator()
        Console.WriteLine(walker.MoveNext() & " " & (walker.Current > 0))
    End Sub
End Module
