Namespace Microsoft.VisualBasic
    Public Module Financial
        Public Function DDB(Cost As Double, Salvage As Double, Life As Double, Period As Double, Optional Factor As Double = 2) As Double
        Public Function FV(Rate As Double, NPer As Double, Pmt As Double, Optional PV As Double = 0, Optional Due As DueDate = DueDate.EndOfPeriod) As Double
        Public Function IPmt(Rate As Double, Per As Double, NPer As Double, PV As Double, Optional FV As Double = 0, Optional Due As DueDate = DueDate.EndOfPeriod) As Double
        Public Function IRR(ByRef ValueArray As Double(), Optional Guess As Double = 0.1) As Double
        Public Function MIRR(ByRef ValueArray As Double(), FinanceRate As Double, ReinvestRate As Double) As Double
        Public Function NPer(Rate As Double, Pmt As Double, PV As Double, Optional FV As Double = 0, Optional Due As DueDate = DueDate.EndOfPeriod) As Double
        Public Function NPV(Rate As Double, ByRef ValueArray As Double()) As Double
        Public Function Pmt(Rate As Double, NPer As Double, PV As Double, Optional FV As Double = 0, Optional Due As DueDate = DueDate.EndOfPeriod) As Double
        Public Function PPmt(Rate As Double, Per As Double, NPer As Double, PV As Double, Optional FV As Double = 0, Optional Due As DueDate = DueDate.EndOfPeriod) As Double
        Public Function PV(Rate As Double, NPer As Double, Pmt As Double, Optional FV As Double = 0, Optional Due As DueDate = DueDate.EndOfPeriod) As Double
        Public Function Rate(NPer As Double, Pmt As Double, PV As Double, Optional FV As Double = 0, Optional Due As DueDate = DueDate.EndOfPeriod, Optional Guess As Double = 0.1) As Double
        Public Function SLN(Cost As Double, Salvage As Double, Life As Double) As Double
        Public Function SYD(Cost As Double, Salvage As Double, Life As Double, Period As Double) As Double
    End Module
End Namespace
