find_package(Threads REQUIRED)

gouache_library(engine)
target_link_libraries(gouache_engine PUBLIC gouache_model Threads::Threads)
