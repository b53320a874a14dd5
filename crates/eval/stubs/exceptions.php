<?php

interface Throwable extends Stringable
{
    const OA_IMPLEMENTATION = Exception::class;
}

trait OaGenThrowable
{
    protected $message = '';
    protected $code = 0;
    private ?Throwable $previous = null;

    /** With a class on `$previous`, each assumed exception would come with a second one. */
    public function __construct(string $message = '', int $code = 0, mixed $previous = null)
    {
        if ($message !== '') {
            $this->message = $message;
        }
        if ($code !== 0) {
            $this->code = $code;
        }
        $this->previous = $previous;
    }

    /** What a subclass's constructor sets, such as a status, matters even where only the class is known. */
    public function __assume(): void
    {
        OaGen\construct($this);
        $this->message = OaGen\anyString();
    }

    public function getMessage(): string
    {
        return (string) $this->message;
    }

    public function getCode(): int
    {
        return $this->code;
    }

    public function getPrevious(): ?Throwable
    {
        return $this->previous;
    }

    public function getFile(): string {}

    public function getLine(): int {}

    public function getTrace(): array {}

    public function getTraceAsString(): string {}

    public function __toString(): string {}
}

class Exception implements Throwable
{
    use OaGenThrowable;
}

class Error implements Throwable
{
    use OaGenThrowable;
}

class ErrorException extends Exception {}
class JsonException extends Exception {}
class ReflectionException extends Exception {}
class LogicException extends Exception {}
class BadFunctionCallException extends LogicException {}
class BadMethodCallException extends BadFunctionCallException {}
class DomainException extends LogicException {}
class InvalidArgumentException extends LogicException {}
class LengthException extends LogicException {}
class OutOfRangeException extends LogicException {}
class RuntimeException extends Exception {}
class OutOfBoundsException extends RuntimeException {}
class OverflowException extends RuntimeException {}
class RangeException extends RuntimeException {}
class UnderflowException extends RuntimeException {}
class UnexpectedValueException extends RuntimeException {}
class PDOException extends RuntimeException {}
class TypeError extends Error {}
class ValueError extends Error {}
class ArithmeticError extends Error {}
class DivisionByZeroError extends ArithmeticError {}
class ArgumentCountError extends TypeError {}
class UnhandledMatchError extends Error {}
