Module Program
    Sub Show(Of T)(items As IEnumerable(Of T))
        Console.WriteLine(String.Join("; ", items))
    End Sub

    Sub Main()
        Dim people = {New With {.Name = "Ana", .Team = 1, .Pay = 30D}, New With {.Name = "Bo", .Team = 2, .Pay = 10D},
                      New With {.Name = "Cy", .Team = 1, .Pay = 20D}}
        Dim teams = {New With {.Id = 1L, .Title = "red"}, New With {.Id = 3L, .Title = "blue"}}.ToList()

        Show(From p In people Let twice = p.Pay * 2 Where twice > 20 Order By p.Team Descending, twice Select p.Name, twice)
        Show(From a In {1, 2}, b In Enumerable.Range(a, 2) Select a * 10 + b)
        Show(From p In people Select p.Team Distinct Skip 1 Take 5)
        Show(From n In {1, 5, 2, 7} Skip While n < 3 Take While n < 7)
        Show(From p In people Join t In teams On t.Id Equals p.Team Select p.Name & t.Title)
        Show(From p In people Join q In people On p.Team Equals q.Team And p.Pay Equals q.Pay + 10 Select p.Name, Other = q.Name)
        Show(From t In teams Group Join p In people On t.Id Equals p.Team Into Count(), Total = Sum(p.Pay) Select t.Title, Count, Total)
        Show(From t In teams Group Join p In people On t.Id Equals p.Team Into Group
             From p In Group.DefaultIfEmpty() Select t.Title & ":" & p?.Name)
        Show(From p In people Group p.Pay By p.Team, Rich = p.Pay > 15 Into Max(Pay), Average())
        Show(From t In teams Aggregate p In people Where p.Team = t.Id Into Any(), Count() Select t.Id, Any, Count)
        Console.WriteLine(Aggregate t In teams Into Count())
        Console.WriteLine(Aggregate p In people Into Min(p.Pay), All(p.Pay > 5))
        Show(From n As Integer In New ArrayList From {1, "2"} Select n + 1)
        Console.WriteLine((From c In "query" Where c > "q"c)(1))
    End Sub
End Module
