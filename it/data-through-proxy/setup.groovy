import com.sun.net.httpserver.HttpServer

byte[] record = new File(syntheticRiver).bytes
new File(basedir, 'mirror').mkdirs()
new File(basedir, 'mirror/any name.csv').bytes = record

// Plays both the proxy and the site behind it, and serves only a request that logs in to the proxy.
HttpServer proxy = HttpServer.create(new InetSocketAddress('127.0.0.1', 0), 0)
context.served = Collections.synchronizedList([])
proxy.createContext('/') { exchange ->
    if (exchange.requestHeaders.getFirst('Proxy-Authorization') == 'Basic ' + 'river:pass word'.bytes.encodeBase64()) {
        context.served << exchange.requestURI.toString()
        exchange.sendResponseHeaders(200, record.length)
        exchange.responseBody.write(record)
    } else {
        exchange.responseHeaders.add('Proxy-Authenticate', 'Basic realm="test"')
        exchange.sendResponseHeaders(407, -1)
    }
    exchange.close()
}
proxy.start()
context.proxy = proxy
context.url = "http://127.0.0.1:${proxy.address.port}/river.csv".toString()

new File(basedir, 'proxy.xml').text = """<settings><proxies><proxy>
  <protocol>http</protocol><host>127.0.0.1</host><port>${proxy.address.port}</port>
  <username>river</username><password>pass word</password>
</proxy></proxies></settings>"""
new File(basedir, '.mvn').mkdirs()
new File(basedir, '.mvn/maven.config').text = "-Drecord.url=${context.url}\n-Drecord.sha256=${record.digest('SHA-256')}\n"
true
