services:
    _defaults: {autowire: true, autoconfigure: true}
    App\:
        resource: ../src/
        exclude: [../src/Entity/, ../src/Input/, ../src/Kernel.php]
