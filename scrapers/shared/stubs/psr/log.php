<?php

// PSR-3 and Monolog. Nothing that is logged reaches a response.

namespace Psr\Log {
    interface LoggerInterface
    {
        const OA_IMPLEMENTATION = NullLogger::class;
    }

    trait LoggerTrait
    {
        public function emergency(mixed $message, array $context = []): void {}

        public function alert(mixed $message, array $context = []): void {}

        public function critical(mixed $message, array $context = []): void {}

        public function error(mixed $message, array $context = []): void {}

        public function warning(mixed $message, array $context = []): void {}

        public function notice(mixed $message, array $context = []): void {}

        public function info(mixed $message, array $context = []): void {}

        public function debug(mixed $message, array $context = []): void {}
    }

    abstract class AbstractLogger implements LoggerInterface
    {
        use LoggerTrait;
    }

    class NullLogger extends AbstractLogger
    {
        public function log(mixed $level, mixed $message, array $context = []): void {}
    }

    class LogLevel
    {
        const EMERGENCY = 'emergency';
        const ALERT = 'alert';
        const CRITICAL = 'critical';
        const ERROR = 'error';
        const WARNING = 'warning';
        const NOTICE = 'notice';
        const INFO = 'info';
        const DEBUG = 'debug';
    }

    interface LoggerAwareInterface {}

    trait LoggerAwareTrait
    {
        protected $logger;

        public function setLogger(LoggerInterface $logger): void
        {
            $this->logger = $logger;
        }
    }
}

namespace Monolog {
    class Logger extends \Psr\Log\NullLogger
    {
        const EMERGENCY = 600;
        const ALERT = 550;
        const CRITICAL = 500;
        const ERROR = 400;
        const WARNING = 300;
        const NOTICE = 250;
        const INFO = 200;
        const DEBUG = 100;

        public function getName(): string {}

        /** Such as `pushHandler()` and `withName()`. */
        public function __call(string $name, array $arguments): static
        {
            return $this;
        }
    }
}
