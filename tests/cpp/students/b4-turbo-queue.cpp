#include<iostream>
#include<cstdlib>
#include<cstring>
#define SIZE 5
using namespace std;
class complex
{
	float re,im;
	public:
	complex(){re=im=0;}
	complex(float r,float i=0){re=r;im=i;}
	complex operator -(){return complex(-re,-im);}
	friend complex operator *(complex,complex);
	operator float(){return re*re+im*im;}
	void display(void){cout<<re<<(im<0?"-":"+")<<"i"<<abs(im)<<"\n";}
};
complex operator *(complex a,complex b){complex t;t.re=a.re*b.re-a.im*b.im;t.im=a.re*b.im+a.im*b.re;return(t);}
template<class T>
class queue
{
	T data[SIZE];
	int front,rear;
	public:
	queue():front(-1),rear(-1){}
	class Full{};
	class Empty{public: const char *why; Empty(const char *w){why=w;}};
	void insert(T x){if((rear+1)%SIZE==front)throw Full();if(front==-1)front=0;data[rear=(rear+1)%SIZE]=x;}
	T del();
};
template<class T> T queue<T>::del()
{
	if(front==-1)throw Empty("underflow");
	T x=data[front];
	if(front==rear)front=rear=-1;else front=(front+1)%SIZE;
	return x;
}
class student
{
	protected: int roll; char *name;
	public:
	void getdata(char *n,int r){name=new char[strlen(n)+1];strcpy(name,n);roll=r;}
	~student(){delete []name;}
};
class test:public virtual student{protected: float m1,m2; public: void marks(float a,float b){m1=a;m2=b;}};
class sports:virtual public student{protected: float score; public: void put(float s){score=s;}};
class result:public test,public sports
{
	public: void display(){cout.width(8);cout<<name<<" "<<roll<<" ";cout.precision(3);cout<<m1+m2+score<<endl;}
};
int count=0;
void swap(int *a,int *b){int t=*a;*a=*b;*b=t;}
int max(int a,int b){return a>b?a:b;}
int main()
{
	queue<complex> q;
	try{for(;;count++)q.insert(complex(count,1-count));}
	catch(queue<complex>::Full){cout<<"full at "<<count<<endl;}
	try{while(1){complex c=q.del();(-c*c).display();float m=c;cout<<m<<endl;}}
	catch(queue<complex>::Empty &e){cout<<e.why<<endl;}
	result r;
	r.getdata("Asha",12);r.marks(27.5,33.25);r.put(6);r.display();
	int x=1,y=2;swap(&x,&y);swap(x,y);
	cout<<max(x,y)<<endl;
	return 0;
}
