<?php

declare(strict_types=1);

return [
    'defaults' => ['guard' => 'api'],
    'guards' => ['api' => ['driver' => 'token', 'provider' => 'customers']],
    'providers' => ['customers' => ['driver' => 'eloquent', 'model' => App\Models\Customer::class]],
];
