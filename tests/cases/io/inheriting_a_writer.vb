Class LoggingWriter
    Inherits IO.StringWriter '~ error VR0001
End Class
