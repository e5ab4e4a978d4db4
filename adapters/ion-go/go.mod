module ion-conformance/adapter

go 1.21

require github.com/amazon-ion/ion-go v1.5.0
