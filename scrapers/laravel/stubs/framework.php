<?php

namespace OaGen\Laravel;

class Framework extends \OaGen\Http\Framework
{
    const LAST_ROUTE_WINS = true;
}
