<?php

namespace Slim\Http;

class StatusCode implements \OaGen\Http\Statuses
{
    const HTTP_NONAUTHORITATIVE_INFORMATION = 203;
    const HTTP_PERMANENT_REDIRECT = 308;
    const HTTP_IM_A_TEAPOT = 418;
}
