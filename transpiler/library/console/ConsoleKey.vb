Namespace System
    <Lacks("op_Equality op_Inequality")>
    Public Structure ConsoleKeyInfo
        Public ReadOnly Property Key As ConsoleKey
        Public ReadOnly Property KeyChar As Char
        Public ReadOnly Property Modifiers As ConsoleModifiers
        <Unsupported> Public Overloads Function Equals(obj As ConsoleKeyInfo) As Boolean
        <Unsupported> Public Sub New(keyChar As Char, key As ConsoleKey, shift As Boolean, alt As Boolean, control As Boolean)
    End Structure

    <Flags> Public Enum ConsoleModifiers
        None = 0
        Alt = 1
        Shift = 2
        Control = 4
    End Enum

    <Lacks("Applications Attention BrowserBack BrowserFavorites BrowserForward BrowserHome BrowserRefresh BrowserSearch")>
    <Lacks("BrowserStop Clear CrSel Decimal EraseEndOfFile ExSel Execute F13 F14 F15 F16 F17 F18 F19 F20 F21 F22 F23 F24")>
    <Lacks("Help LaunchApp1 LaunchApp2 LaunchMail LaunchMediaSelect LeftWindows MediaNext MediaPlay MediaPrevious")>
    <Lacks("MediaStop NoName Oem1 Oem102 Oem2 Oem3 Oem4 Oem5 Oem6 Oem7 Oem8 OemClear OemComma OemMinus OemPeriod OemPlus")>
    <Lacks("Pa1 Packet Pause Play Print PrintScreen Process RightWindows Select Separator Sleep VolumeDown VolumeMute")>
    <Lacks("VolumeUp Zoom")>
    Public Enum ConsoleKey
        None = 0
        Backspace = 8
        Tab = 9
        Enter = 13
        Escape = 27
        Spacebar = 32
        PageUp = 33
        PageDown = 34
        [End] = 35
        Home = 36
        LeftArrow = 37
        UpArrow = 38
        RightArrow = 39
        DownArrow = 40
        Insert = 45
        Delete = 46
        D0 = 48
        D1 = 49
        D2 = 50
        D3 = 51
        D4 = 52
        D5 = 53
        D6 = 54
        D7 = 55
        D8 = 56
        D9 = 57
        A = 65
        B = 66
        C = 67
        D = 68
        E = 69
        F = 70
        G = 71
        H = 72
        I = 73
        J = 74
        K = 75
        L = 76
        M = 77
        N = 78
        O = 79
        P = 80
        Q = 81
        R = 82
        S = 83
        T = 84
        U = 85
        V = 86
        W = 87
        X = 88
        Y = 89
        Z = 90
        NumPad0 = 96
        NumPad1 = 97
        NumPad2 = 98
        NumPad3 = 99
        NumPad4 = 100
        NumPad5 = 101
        NumPad6 = 102
        NumPad7 = 103
        NumPad8 = 104
        NumPad9 = 105
        Multiply = 106
        Add = 107
        Subtract = 109
        Divide = 111
        F1 = 112
        F2 = 113
        F3 = 114
        F4 = 115
        F5 = 116
        F6 = 117
        F7 = 118
        F8 = 119
        F9 = 120
        F10 = 121
        F11 = 122
        F12 = 123
    End Enum
End Namespace
