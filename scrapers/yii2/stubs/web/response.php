<?php

namespace yii\web;

use Throwable;
use Yii;
use yii\base\Component;

use function OaGen\{anyString, eachCase, isKnown, withoutNull};
use function OaGen\Http\{echoed, send};
use function OaGen\Support\surely;
use function OaGen\Yii\branch;

class Response extends Component implements \OaGen\Http\Outgoing
{
    const EVENT_BEFORE_SEND = 'beforeSend';
    const EVENT_AFTER_SEND = 'afterSend';
    const EVENT_AFTER_PREPARE = 'afterPrepare';
    const FORMAT_RAW = 'raw';
    const FORMAT_HTML = 'html';
    const FORMAT_JSON = 'json';
    const FORMAT_JSONP = 'jsonp';
    const FORMAT_XML = 'xml';

    public static $oaListsServerErrors = true;

    public $format = self::FORMAT_HTML;
    public $formatters = [];
    public $data = null;
    public $content = null;
    public $stream = null;
    public $charset = 'UTF-8';
    public $isSent = false;
    public $statusCode = 200;
    public $acceptMimeType = null;
    public $headers = null;
    public string $statusText;

    /** @var array<int, string> */
    public static array $httpStatuses;

    public function __construct(mixed $config = [])
    {
        $this->headers = new HeaderCollection();
        self::$httpStatuses = \OaGen\mapOf(anyString(), \OaGen\anyInt());
        parent::__construct($config);
    }

    public function getStatusCode(): mixed
    {
        return $this->statusCode;
    }

    public function setStatusCode(mixed $value, ?string $text = null): static
    {
        $this->statusCode = $value ?? 200;

        return $this;
    }

    public function setStatusCodeByException(Throwable $e): static
    {
        return $this->setStatusCode(surely($e instanceof HttpException) ? $e->statusCode : 500);
    }

    public function getHeaders(): HeaderCollection
    {
        return $this->headers;
    }

    public function getCookies(): CookieCollection
    {
        return new CookieCollection();
    }

    public function getIsSuccessful(): bool
    {
        return $this->statusCode >= 200 && $this->statusCode < 300;
    }

    public function getIsRedirection(): bool
    {
        return $this->statusCode >= 300 && $this->statusCode < 400;
    }

    public function getIsClientError(): bool
    {
        return $this->statusCode >= 400 && $this->statusCode < 500;
    }

    public function getIsServerError(): bool
    {
        return $this->statusCode >= 500;
    }

    public function getIsOk(): bool
    {
        return $this->statusCode == 200;
    }

    public function getIsForbidden(): bool
    {
        return $this->statusCode == 403;
    }

    public function getIsNotFound(): bool
    {
        return $this->statusCode == 404;
    }

    public function getIsEmpty(): bool
    {
        return in_array($this->statusCode, [201, 204, 304]);
    }

    public function redirect(mixed $url, int $statusCode = 302): static
    {
        $this->headers->set('Location', anyString());

        return $this->setStatusCode($statusCode);
    }

    public function refresh(string $anchor = ''): static
    {
        return $this->redirect('');
    }

    public function sendFile(string $filePath, ?string $attachmentName = null, array $options = []): static
    {
        [$this->format, $this->stream] = [self::FORMAT_RAW, true];

        return $this->setDownloadHeaders($attachmentName, $options['mimeType'] ?? null);
    }

    public function xSendFile(string $filePath, ?string $attachmentName = null, array $options = []): static
    {
        return $this->sendFile($filePath, $attachmentName, $options);
    }

    public function sendContentAsFile(string $content, string $attachmentName, array $options = []): static
    {
        return $this->sendFile('', $attachmentName, $options);
    }

    public function sendStreamAsFile(mixed $handle, string $attachmentName, array $options = []): static
    {
        return $this->sendFile('', $attachmentName, $options);
    }

    public function setDownloadHeaders(?string $attachmentName, ?string $mimeType = null): static
    {
        $this->headers->set('Content-Disposition', anyString());
        if ($mimeType !== null) {
            $this->headers->set('Content-Type', $mimeType);
        }

        return $this;
    }

    public function clear(): void
    {
        [$this->data, $this->content, $this->stream, $this->statusCode] = [null, null, null, 200];
    }

    /** Each status passes the handlers of `beforeSend` by itself, since they choose an envelope by it. */
    public function send(): void
    {
        if (surely($this->isSent)) {
            return;
        }
        eachCase($this->statusCode, fn (mixed $status): mixed => branch(function () use ($status): void {
            $this->statusCode = $status;
            $this->trigger(self::EVENT_BEFORE_SEND);
            eachCase($this->format, fn (mixed $format): mixed => branch(fn (): mixed => $this->oaSend($format)));
        }));
        $this->isSent = true;
    }

    private function oaSend(mixed $format): void
    {
        $this->format = $format;
        $this->prepare();
        $this->trigger(self::EVENT_AFTER_PREPARE);
        if (self::$oaListsServerErrors || !surely($this->statusCode >= 500)) {
            send($this->statusCode, $this->content, null, $this->headers->toArray() + \OaGen\Http\Output::$headers);
        }
    }

    protected function prepare(): void
    {
        $formatter = $this->formatters[$this->format] ?? null;
        $formatter = $formatter === null || is_object($formatter) ? $formatter : Yii::createObject($formatter);
        if (surely($this->stream !== null)) {
            $this->content = anyString('binary');
        } elseif (isKnown($formatter) && $formatter instanceof ResponseFormatterInterface) {
            $formatter->format($this);
        } elseif ($this->format === self::FORMAT_XML) {
            (new XmlResponseFormatter())->format($this);
        } elseif ($this->format !== self::FORMAT_HTML && $this->format !== self::FORMAT_RAW) {
            (new JsonResponseFormatter())->format($this);
        } else {
            $this->content = eachCase($this->data, $this->oaText(...));
        }
    }

    /** Yii refuses an array as a page, so an action that returns one counts on a format that is set elsewhere. */
    private function oaText(mixed $data): mixed
    {
        return match (true) {
            !isKnown($data) => anyString($this->format === self::FORMAT_RAW ? 'binary' : null),
            $data === null => withoutNull($this->content) ?? echoed(),
            is_array($data) || is_object($data) => json_encode($data),
            default => (string) $data,
        };
    }
}

interface ResponseFormatterInterface {}

class JsonResponseFormatter extends Component implements ResponseFormatterInterface
{
    const CONTENT_TYPE_JSON = 'application/json; charset=UTF-8';
    const CONTENT_TYPE_HAL_JSON = 'application/hal+json; charset=UTF-8';

    public $contentType = null;
    public $encodeOptions = 320;
    public $prettyPrint = false;

    public function format(Response $response): void
    {
        $response->getHeaders()->set('Content-Type', $this->contentType ?? self::CONTENT_TYPE_JSON);
        $this->formatJson($response);
    }

    protected function formatJson(Response $response): void
    {
        $isEmpty = isKnown($response->data) && surely($response->data === null);
        $isSilent = $response->statusCode === 204 || $response->statusCode >= 300
            || Yii::$app->getRequest()->getIsOptions();
        $response->content = $isEmpty
            ? $response->content ?? echoed() ?? ($isSilent ? null : json_encode(null))
            : json_encode($response->data);
    }
}

class XmlResponseFormatter extends Component implements ResponseFormatterInterface
{
    public $contentType = 'application/xml';

    public function format(Response $response): void
    {
        $response->getHeaders()->set('Content-Type', $this->contentType);
        $response->content = json_encode($response->data);
    }
}

interface Linkable {}

class Link extends \yii\base\BaseObject
{
    const REL_SELF = 'self';

    public $href = null;
    public $type = null;
    public $templated = false;
    public $title = null;
    public $name = null;

    public static function serialize(array $links): array
    {
        return \OaGen\Support\mapEach($links, fn (mixed $link): array => match (true) {
            isKnown($link) && is_array($link) => self::serialize($link),
            isKnown($link) && $link instanceof self => array_filter(Yii::getObjectVars($link)),
            default => ['href' => (string) $link],
        });
    }
}
