//! The exception classes that add nothing but a default message and an HResult.

use crate::prelude::*;

exception_class!(pub SystemException: Exception, "System.SystemException",
    "System error.", 0x8013_1501);
exception_class!(pub ApplicationException: Exception, "System.ApplicationException",
    "Error in the application.", 0x8013_1600);
exception_class!(pub ArithmeticException: SystemException, "System.ArithmeticException",
    "Overflow or underflow in the arithmetic operation.", 0x8007_0216);
exception_class!(pub DivideByZeroException: ArithmeticException, "System.DivideByZeroException",
    "Attempted to divide by zero.", 0x8002_0012);
exception_class!(pub OverflowException: ArithmeticException, "System.OverflowException",
    "Arithmetic operation resulted in an overflow.", 0x8013_1516);
exception_class!(pub NotFiniteNumberException: ArithmeticException, "System.NotFiniteNumberException",
    "Number encountered was not a finite quantity.", 0x8013_1528);
exception_class!(pub ArrayTypeMismatchException: SystemException, "System.ArrayTypeMismatchException",
    "Attempted to access an element as a type incompatible with the array.", 0x8013_1503);
exception_class!(pub FormatException: SystemException, "System.FormatException",
    "One of the identified items was in an invalid format.", 0x8013_1537);
exception_class!(pub IndexOutOfRangeException: SystemException, "System.IndexOutOfRangeException",
    "Index was outside the bounds of the array.", 0x8013_1508);
exception_class!(pub InvalidCastException: SystemException, "System.InvalidCastException",
    "Specified cast is not valid.", 0x8000_4002);
exception_class!(pub InvalidOperationException: SystemException, "System.InvalidOperationException",
    "Operation is not valid due to the current state of the object.", 0x8013_1509);
exception_class!(pub NotImplementedException: SystemException, "System.NotImplementedException",
    "The method or operation is not implemented.", 0x8000_4001);
exception_class!(pub NotSupportedException: SystemException, "System.NotSupportedException",
    "Specified method is not supported.", 0x8013_1515);
exception_class!(pub PlatformNotSupportedException: NotSupportedException, "System.PlatformNotSupportedException",
    "Operation is not supported on this platform.", 0x8013_1539);
exception_class!(pub NullReferenceException: SystemException, "System.NullReferenceException",
    "Object reference not set to an instance of an object.", 0x8000_4003);
exception_class!(pub OutOfMemoryException: SystemException, "System.OutOfMemoryException",
    "Insufficient memory to continue the execution of the program.", 0x8007_000E);
exception_class!(pub StackOverflowException: SystemException, "System.StackOverflowException",
    "Operation caused a stack overflow.", 0x8007_03E9);
exception_class!(pub RankException: SystemException, "System.RankException",
    "Attempted to operate on an array with the incorrect number of dimensions.", 0x8013_1517);
exception_class!(pub TimeoutException: SystemException, "System.TimeoutException",
    "The operation has timed out.", 0x8013_1505);
exception_class!(pub UnauthorizedAccessException: SystemException, "System.UnauthorizedAccessException",
    "Attempted to perform an unauthorized operation.", 0x8007_0005);
exception_class!(pub MemberAccessException: SystemException, "System.MemberAccessException",
    "Cannot access member.", 0x8013_151A);
exception_class!(pub MissingMemberException: MemberAccessException, "System.MissingMemberException",
    "Attempted to access a missing member.", 0x8013_1512);
exception_class!(pub MissingMethodException: MissingMemberException, "System.MissingMethodException",
    "Attempted to access a missing method.", 0x8013_1513);
exception_class!(pub MissingFieldException: MissingMemberException, "System.MissingFieldException",
    "Attempted to access a non-existing field.", 0x8013_1511);
exception_class!(pub FieldAccessException: MemberAccessException, "System.FieldAccessException",
    "Attempted to access a field that is not accessible by the caller.", 0x8013_1507);
exception_class!(pub MethodAccessException: MemberAccessException, "System.MethodAccessException",
    "Attempt to access the method failed.", 0x8013_1510);
exception_class!(pub TypeLoadException: SystemException, "System.TypeLoadException",
    "Failure has occurred while loading a type.", 0x8013_1522);
exception_class!(pub DllNotFoundException: TypeLoadException, "System.DllNotFoundException",
    "Dll was not found.", 0x8013_1524);
exception_class!(pub EntryPointNotFoundException: TypeLoadException, "System.EntryPointNotFoundException",
    "Entry point was not found.", 0x8013_1523);
exception_class!(pub AccessViolationException: SystemException, "System.AccessViolationException",
    "Attempted to read or write protected memory. \
     This is often an indication that other memory is corrupt.", 0x8000_4003);
exception_class!(pub InvalidProgramException: SystemException, "System.InvalidProgramException",
    "Common Language Runtime detected an invalid program.", 0x8013_153A);
exception_class!(pub KeyNotFoundException: SystemException, "System.Collections.Generic.KeyNotFoundException",
    "The given key was not present in the dictionary.", 0x8013_1577);
exception_class!(pub UnreachableException: Exception, "System.Diagnostics.UnreachableException",
    "The program executed an instruction that was thought to be unreachable.", 0x8013_1500);
exception_class!(pub AmbiguousMatchException: SystemException, "System.Reflection.AmbiguousMatchException",
    "Ambiguous match found.", 0x8000_211D);
exception_class!(pub TargetInvocationException: ApplicationException, "System.Reflection.TargetInvocationException",
    "Exception has been thrown by the target of an invocation.", 0x8013_1604);
exception_class!(pub TargetParameterCountException: ApplicationException, "System.Reflection.TargetParameterCountException",
    "Parameter count mismatch.", 0x8002_000E);
exception_class!(pub ExternalException: SystemException, "System.Runtime.InteropServices.ExternalException",
    "External component has thrown an exception.", 0x8000_4005);
exception_class!(pub COMException: ExternalException, "System.Runtime.InteropServices.COMException",
    "Unexpected HRESULT has been returned from a call to a COM component.", 0x8000_4005);
exception_class!(pub SerializationException: SystemException, "System.Runtime.Serialization.SerializationException",
    "Serialization error.", 0x8013_150C);
exception_class!(pub SecurityException: SystemException, "System.Security.SecurityException",
    "Security error.", 0x8013_150A);
exception_class!(pub IncompleteInitialization: Exception,
    "Microsoft.VisualBasic.CompilerServices.IncompleteInitialization",
    "Exception of type 'Microsoft.VisualBasic.CompilerServices.IncompleteInitialization' was thrown.",
    0x8013_1500);
